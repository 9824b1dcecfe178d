# A few boids know the way, and lead the rest without giving any sign.
#
# After Couzin, Krause, Franks and Levin (2005), Nature 433, 513. A boid moves away from any that are too
# close. Otherwise it moves towards its neighbours, and along with them. An informed boid also leans
# towards the goal, by the gene lean (the paper's ω). For the other boids, the vector goal is zero.
extends: blank
world: { width: 800, height: 500, dt: 0.2, duration: 200, settle: 150 }
goal: { x: 600, y: 250 }
define:
  forces:
    follow:
      genes:
        lean: { value: 0.5, min: 0, max: 3 }
        turning: { value: 2, min: 0.2, max: 6 } # radians a second
      senses: { close: { of: neighbours, range: 1 } }
      let:
        away: -sum(close, unit(other.offset))
        along: heading + sum(neighbours, unit(other.offset) + other.heading)
        social: "unit(close.count > 0 ? away : along)"
        noise: 0.01 * gaussVec()
        wanted: unit(social + lean * unit(goal)) + noise
      force: (turn(velocity, wanted, turning * dt) - velocity) / dt
  measures:
    progress: velocity.x # The goal lies due east.
flocks:
  blue:
    size: 100
    informed: 0.05
    sight: 6
    forces: [follow]
    speed: { min: 1, max: 1, start: 1 }
    start: { x: 250, y: 250, width: 10, height: 10 }
# Leaders that lean too little are ignored, and those that lean too much leave the flock behind.
score: 100 * flock.progress
ga: { strategy: cma-es, population: 13, matches: 2, generations: 15 }
test: { matches: 40 }
