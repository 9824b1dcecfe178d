# Reynolds's three classic rules, with wind, perching, a scare, and points that attract and repel.
extends: none
world: { wind: { x: 0.1 } }
food: { patches: 0 }
flocks:
  blue: &flock
    size: 80
    forces: [centre, keepDistance, matching, cruise, beacons]
    genes: { centre.gain: 0.12, keepDistance.gain: 4, matching.gain: 0.8, cruise.speed: 5 }
    speed: { min: 1, max: 8, start: 4 }
    start: { x: 60, y: 45, width: 70, height: 50 }
    perch: { duration: 3, height: 8 }
    scatter: [{ from: 40, until: 44 }]
    health: { drain: 0, collisionDrain: 0, collisionDistance: 1 }
  # To add a rival flock with the same settings, give red a size.
  red: { <<: *flock, size: 0 }
beacons:
  - { x: 120, y: 95, strength: 1.5, from: 12, until: 30 }
  - { x: 80, y: 40, strength: 1, from: 50, until: 70 }
  - { x: 80, y: 40, strength: -5, range: 30, from: 70, until: 80 }
fitness: { polarisation: 100, collisions: -100, groups: -5 }
