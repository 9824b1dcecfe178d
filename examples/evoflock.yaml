# Reynolds's EvoFlock question, in the plane. The score asks only for spacing within a band, speed
# within a band and no bumps. It never asks boids to fly the same way, and the gene that would make them
# do so starts at 0 and may go either way. Does alignment emerge? docs/gallery.md has the answer.
extends: blank
world: { edges: turn, duration: 60 }
obstacles: { count: 8, radius: 6 }
define:
  forces:
    align:
      genes: { gain: { value: 0, min: -3, max: 3 } }
      force: gain * unit(neighbours.velocity)
    cohere:
      genes: { gain: 1 }
      force: gain * unit(neighbours.centre)
    separate:
      genes: { gain: 2 }
      senses: { close: { of: neighbours, range: 3, falloff: inverse } }
      force: gain * close.push
  measures:
    spaced: ramp(length(neighbours.nearest), 1.5, 2) * ramp(length(neighbours.nearest), 6, 4)
    cruising: ramp(speed, 2.5, 3) * ramp(speed, 4, 3.5)
flocks:
  blue:
    size: 60
    forces: [align, cohere, separate, cruise, steerToAvoid]
    genes: { steerToAvoid.lookAhead: 5 }
    maxForce: 6
    speed: { max: 5 }
    start: { x: 80, width: 40, height: 40 }
    ranges: { separate.close: [1, 8] }
score: 100 * flock.spaced * flock.cruising * ramp(flock.bumps, 0.01, 0)
