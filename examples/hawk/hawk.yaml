# The game's world, with a hawk that steers itself. To rebuild game.json:
#   flockwork evolve hawk.yaml --out hawk.flock
#   flockwork export hawk.flock --table game > game.json
extends: blank
seed: 1
world:
  { width: 160, height: 90, edges: turn, dt: 0.04, duration: 30, turn: { margin: 10, push: 90 } }
obstacles: { count: 6, radius: 5 }
define:
  forces:
    # This force steers out of the hawk's line of flight.
    dodge:
      genes: { gain: 3 }
      senses: { hawk: { of: predators, range: 25 } }
      force: gain * unit(dot(hawk.nearest, unit(hawk.velocity)) * unit(hawk.velocity) - hawk.nearest)
flocks:
  blue:
    size: 90
    sight: 12
    maxForce: 70
    speed: { min: 9, max: 21, start: 12 }
    start: { x: 80, y: 45, width: 50, height: 36 }
    forces: [centre, matching, repulsion, obstacles, flee, dodge]
    genes:
      { centre.gain: 1.5, matching.gain: 2, repulsion.gain: 8, obstacles.gain: 25, flee.gain: 12 }
    settings: { repulsion.range: 3, obstacles.range: 8, flee.range: 14 }
    ranges: { flee.range: [5, 30] }
predators:
  count: 1
  sight: 200
  maxForce: 60
  speed: { min: 12, max: 27, start: 20 }
  forces: [attack, obstacles]
  genes: { attack.gain: 60, obstacles.gain: 40 }
  settings: { obstacles.range: 7 }
  reach: 3
  rest: 0.4
# The fitness rewards being caught less often, while still looking like a flock.
fitness:
  caught: -1
  localPolarisation: { min: 0.8, weight: 100 }
  spacing: { min: 1.8, max: 3, weight: 20 }
ga: { strategy: cma-es, population: 20, matches: 2, generations: 40 }
