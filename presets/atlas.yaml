# The contest's best flock for each kind of flocking, from a tight school to a scattered swarm.
extends: none
fitness: { flock: 1, rival: -1 }
atlas: { polarisation: [0, 1], spacing: [0, 12] }
ga: { strategy: map-elites, population: 100, matches: 1, generations: 185, mutation: { sigma: 1 } }
validation: { share: 0.03 }
