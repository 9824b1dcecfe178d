# Three zones round each boid give a swarm, a circling ring or a parallel group, as the middle one widens.
#
# Couzin, Krause, James, Ruxton and Franks (2002), Journal of Theoretical Biology 218, 1. A boid moves away from any
# within 1. Otherwise it aligns with those in its zone of orientation, and moves towards those beyond. It is blind behind.
extends: blank
world: { width: 400, height: 400, depth: 400, duration: 150, settle: 100 }
define:
  forces:
    zones:
      genes:
        orient: { value: 3, min: 1, max: 8 } # The radius of the zone of orientation.
        turning: { value: 40, min: 10, max: 100 } # degrees a second
      let:
        seen: dot(unit(other.offset), heading) > cos(135 * pi / 180)
        close: sum(neighbours, other.distance < 1)
        away: -sum(neighbours, (other.distance < 1) * unit(other.offset))
        social: "sum(neighbours, seen * (other.distance < orient ? other.heading : unit(other.offset)))"
        wanted: "unit(close > 0 ? away : social)"
        noise: 0.05 * gaussVec()
        aim: "(length(wanted) > 0 ? wanted : heading) + noise"
      force: (turn(velocity, aim, turning * pi / 180 * dt) - velocity) / dt
flocks:
  blue:
    size: 100
    sight: 14
    forces: [zones]
    speed: { min: 3, max: 3, start: 3 }
    start: { x: 200, y: 200, width: 10, height: 10, depth: 10 }
# Evolution looks for the best ring (the paper's torus), in which the flock circles round an empty centre.
score: 100 * flock.milling
ga: { strategy: cma-es, population: 13, matches: 2, generations: 15 }
test: { matches: 40 }
