# The small Flocking case of the public comparison of agent-based frameworks:
#   v ← unit(v + (0.03·Σh − 0.015·Σ(h with |h| < 1) + 0.05·Σv) / max(n, 1))
# where h are the offsets to the n neighbours and Σv their velocities.
world: { width: 100, height: 100, edges: wrap, dt: 1, duration: 100 }
food: { patches: 0 }
flocks:
  blue:
    size: 200
    sight: 5
    forces: [centre, crowding, heading]
    genes: { centre.gain: 0.03, crowding.gain: 0.015, heading.gain: 0.05 }
    settings: { crowding.range: 1 }
    maxForce: null
    speed: { min: 1, max: 1, start: 1, draw: components }
    start: { x: 50, y: 50, width: 100, height: 100 }
    health: { drain: 0, collisionDrain: 0 }
  red: { size: 0 }
fitness: { self: 0, flock: 0, rival: 0, polarisation: 100 }
