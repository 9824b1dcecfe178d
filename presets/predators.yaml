# Three predators hunt a flock of mixed ages in a world that wraps, until four boids are caught.
#
# The numbers are from Brüschke and Golks (2022), Tables 1 to 3. The boids' genes are their forces' own
# defaults. The mass equals dt, so each step adds the whole force to the velocity, as in their Eq. 10.
extends: none
world: { width: 4000, height: 4000, edges: wrap, dt: 0.08, duration: 480 }
food: { patches: 0 }
flocks:
  blue: &flock
    size: 35
    sight: 950
    view: 110
    forces: [centre, matching, repulsion, obstacles, flee]
    maxForce: null
    mass: 0.08
    speed: { min: 25, max: 150, start: 50, draw: components }
    start: { x: 2000, y: 2000, width: 1000, height: 1000 }
    age: { speedPenalty: 50, sightPenalty: 20, viewPenalty: 20 }
    health: { drain: 0, collisionDrain: 0, collisionDistance: 20 }
  # To add a rival flock with the same settings, give red a size.
  red: { <<: *flock, size: 0 }
predators:
  count: 3
  sight: 1000
  view: 110
  forces: [repulsion, obstacles, attack]
  genes: { repulsion.gain: 30 }
  maxForce: null
  mass: 0.08
  speed: { min: 55, max: 158, start: 50, draw: components }
  reach: 20
  catches: 4
obstacles: { count: 4, radius: 35 }
fitness: { survivalTime: 1 }
ga: { population: 20, generations: 15 }
