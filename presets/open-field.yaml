# Twenty robots with a short, forward view cross a field with a few round obstacles.
#
# After Rustamani and others, who give no constants. Ours are in metres and seconds, for small ground robots.
extends: none
world: { width: 32, height: 20, duration: 45, turn: { margin: 0.5, push: 2 } }
food: { patches: 0 }
flocks:
  blue: &flock
    size: 20
    sight: 1.2
    view: 128.57142857142858 # 180 / 1.4
    # Earlier forces have priority. This is the paper's "safety first" order.
    forces: [steerToAvoid, personalSpace, arrival, seek, matching, centre]
    genes: { matching.gain: 0.6, centre.gain: 1 }
    combine: priority
    maxForce: 1
    speed: { min: 0, max: 1, start: 0.3 }
    start: { x: 4, y: 10, width: 4, height: 4 }
    health: { drain: 0, collisionDrain: 0, collisionDistance: 0.2 }
  # To add a rival flock with the same settings, give red a size.
  red: { <<: *flock, size: 0 }
obstacles:
  circles:
    - { x: 12, y: 10, radius: 1.2 }
    - { x: 18, y: 7.5, radius: 1 }
    - { x: 20, y: 12, radius: 1.4 }
goal: { x: 28, y: 10, radius: 2.5 }
fitness: { arrived: 50, journeyTime: -1, collisions: -100, bumps: -100, groups: -2 }
