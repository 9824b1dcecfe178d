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
  # Red is ready for anyone who gives it a size.
  red: { <<: *flock, size: 0 }
