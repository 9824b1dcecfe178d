# The large Flocking case of the public comparison of agent-based frameworks:
#   v ← unit(v + (0.03·Σh − 0.015·Σ(h with |h| < 1) + 0.05·Σv) / max(n, 1))
# where h are the offsets to the n neighbours and Σv their velocities.
world: { width: 150, height: 150, edges: wrap, dt: 1, duration: 100 }
food: { patches: 0 }
flocks:
  blue:
    size: 400
    sight: 15
    forces: [centre, crowding, heading]
    genes: { centre.gain: 0.03, crowding.gain: 0.015, heading.gain: 0.05 }
    settings: { crowding.range: 1 }
    maxForce: null
    speed: { min: 1, max: 1, start: 1, draw: components }
    start: { x: 75, y: 75, width: 150, height: 150 }
    health: { drain: 0, collisionDrain: 0 }
  red: { size: 0 }
fitness: { self: 0, flock: 0, rival: 0, polarisation: 100 }
