# The contest, for boids whose forces change with their health and with how fast they approach food.
extends: none
define:
  cues:
    vigour: health / 25 - 3
    approach: dot(velocity, unit(food.nearest)) / 4
flocks:
  blue: { cues: [vigour, approach] }
fitness: { flock: 1, rival: -1 }
ga: { strategy: cma-es, population: 65, matches: 1, generations: 135 }
