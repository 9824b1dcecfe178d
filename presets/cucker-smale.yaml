# Every boid matches its velocity to every other's, more weakly the further away that is.
#
# Cucker and Smale (2007), IEEE Transactions on Automatic Control 52, 852. They proved that a flock always
# agrees on a velocity if beta is below 1/2. Above that, it depends on how the flock starts.
extends: blank
world: { width: 1000, height: 1000, dt: 0.05, duration: 60, settle: 50 }
define:
  forces:
    agree:
      genes:
        K: { value: 1, min: 0.1, max: 5 }
        beta: { value: 0.4, min: 0, max: 2 }
      let:
        weight: 1 / (1 + other.distance^2)^beta
      force: K / living * sum(neighbours, weight * (other.velocity - velocity))
  measures:
    discord: length(neighbours.velocity - velocity)
flocks:
  blue:
    size: 50
    sight: 1000 # This covers the world.
    forces: [agree]
    speed: { max: 100, start: 2 }
    start: { x: 500, y: 500, width: 10, height: 10 }
# Evolution looks for the loosest flock that still comes to agree.
score: flock.spacing * ramp(flock.discord, 0.05, 0.01)
ga: { strategy: cma-es, population: 13, matches: 2, generations: 15 }
test: { matches: 40 }
