# Three thousand starlings over their roost, which make way for the viewer's pointer. To rebuild game.json:
#   flockwork evolve murmuration.yaml --out murmuration.flock
#   flockwork export murmuration.flock --table game > game.json
extends: blank
seed: 1
world: { width: 300, height: 160, depth: 200, edges: turn, dt: 0.04, duration: 14, settle: 4 }
# The page moves the goal to the pointer. In evolution it stands in the flock's way.
goal: { x: 150, y: 80, z: 100 }
define:
  forces:
    # A starling heeds its seven nearest neighbours, however far away they are (Ballerini and others, 2008).
    follow:
      genes: { align: 1.5, cohere: 1, separate: 8 }
      senses: { near: { of: neighbours, range: 40, keep: 7 } }
      force: >-
        mean(near, align * (other.velocity - velocity) + cohere * other.offset)
        - separate * sum(near, other.offset / (0.1 + dot(other.offset, other.offset)))
    roost:
      genes: { gain: 10 }
      let:
        home: vec(150, 80, 100) - position
        flattened: home + vec(0, 1.5 * home.y, 0.4 * home.z)
      force: gain * unit(flattened) * ramp(length(flattened), 40, 110)
    # This force pushes away from the line that runs from the viewer's eye through the pointer.
    part:
      genes: { gain: 20, reach: { value: 20, min: 12, max: 32 } }
      let:
        ray: unit(position + goal - vec(150, 130, -130))
        aside: goal - dot(goal, ray) * ray
      memory: { gap: { next: length(aside) } }
      force: -gain * unit(aside) * ramp(length(aside), reach, 0)
  measures:
    inTheWay: part.gap < 12
    astray: length(position - vec(150, 80, 100)) > 95
flocks:
  blue:
    size: 3000
    sight: 6
    forces: [follow, roost, part]
    maxForce: 60
    speed: { min: 14, max: 22, start: 18 }
    start:
      {
        x: 95,
        y: 80,
        width: 70,
        height: 40,
        depth: 60,
        shape: round,
        heading: { x: 1, z: 0.2, spread: 0.5 },
      }
# The fitness rewards keeping out of the pointer's way and near the roost, while still looking like one flock.
fitness:
  inTheWay: -1000
  astray: -50
  alone: -100
  localPolarisation: { min: 0.95, weight: 100 }
  spacing: { min: 1.6, max: 2.2, weight: 20 }
ga: { strategy: cma-es, population: 11, matches: 1, generations: 18 }
test: { matches: 8 }
