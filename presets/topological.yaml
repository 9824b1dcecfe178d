# Each boid heeds its seven nearest, however far they are, so a scattered flock holds together.
#
# After Ballerini and others (2008), PNAS 105, 1232, who found that a starling responds to six or seven
# neighbours and not to all within a fixed distance. The forces here are a simple rule of that kind.
extends: blank
world: { width: 1000, height: 1000, duration: 200, settle: 150 }
define:
  forces:
    heed:
      genes:
        align: { value: 4, min: 0, max: 8 }
        cohere: { value: 0.3, min: 0, max: 4 }
        part: { value: 2, min: 0, max: 8 }
      senses: { near: { of: neighbours, range: 1000, keep: 7 } }
      let:
        along: mean(near, other.velocity - velocity)
        together: mean(near, unit(other.offset))
        apart: -sum(near, unit(other.offset) * ramp(other.distance, 2, 0))
      force: align * along + cohere * together + part * apart
flocks:
  blue:
    size: 50
    link: 60 # For the measures, boids this close count as one group.
    forces: [heed]
    speed: { min: 2, max: 2, start: 2 }
    start: { x: 500, y: 500, width: 200, height: 200 }
# Evolution looks for a flock that is aligned, in one group and closely spaced.
score: 100 * flock.polarisation / flock.groups * ramp(flock.spacing, 12, 3)
ga: { strategy: cma-es, population: 13, matches: 2, generations: 15 }
test: { matches: 40 }
