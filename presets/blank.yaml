# One flock with no forces, in an empty world that wraps: a start for a model of your own.
extends: none
world: { edges: wrap }
food: { patches: 0 }
flocks:
  blue: &flock
    forces: []
    maxForce: null
    speed: { min: 0 }
    health: { drain: 0, collisionDrain: 0, collisionDistance: 0.5 }
  # To add a rival flock with the same settings, give red a size.
  red: { <<: *flock, size: 0 }
