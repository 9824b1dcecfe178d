# The contest's five forces, retyped as formulas. Copy one as a start for a force of your own.
# max(…, 0.01) keeps a weight finite as a distance goes to zero, as in the built-in forces.
define:
  forces:
    huddle: # cohesion
      genes: { scale: 1, divisor: 30 }
      force: scale * scale / (divisor * living) * length(neighbours.centre) * neighbours.centre
    follow: # alignment
      genes: { gain: 1, divisor: 10 }
      force: gain / divisor / max(length(neighbours.centre), 0.01) * unit(neighbours.velocity)
    spread: # separation
      genes: { gain: 0.025, crowd: 1, distance: 1 }
      force: >-
        -gain * crowd * crowd / (distance * distance) * neighbours.count * neighbours.count
        / max(dot(neighbours.nearest, neighbours.nearest), 0.0001) * unit(neighbours.nearest)
    forage: # food
      genes: { far: 0.0025, near: 36, nearDivisor: 1 }
      force: >-
        (far * dot(food.nearest, food.nearest)
        + near / nearDivisor / max(dot(food.nearest, food.nearest), 0.0001)) * unit(food.nearest)
    shun: # avoidance
      genes: { gain: 300, divisor: 1 }
      force: -gain / divisor / max(length(rivals.centre), 0.01) * unit(rivals.centre)
flocks:
  blue: { forces: [huddle, follow, spread, forage, shun] }
  red: { forces: [huddle, follow, spread, forage, shun] }
