# A hawk hunts a flock, but a crowd confuses it. Both the hawk and the flock evolve.
#
# After Olson, Hintze, Dyer, Knoester and Adami (2013), Journal of the Royal Society Interface 10, 20130305, whose
# animals had evolved brains. An attack succeeds with a chance of 1 / (boids near the victim). Nothing rewards
# the prey for flocking: their score is their survival alone. To switch confusion off, set the chance to 1.
extends: blank
world: { width: 100, height: 100 }
define:
  forces:
    school:
      genes:
        cohere: { value: 0, min: -8, max: 8 }
        align: { value: 0, min: -8, max: 8 }
        flee: { value: 4, min: -8, max: 8 }
        swerve: { value: 0, min: -8, max: 8 } # Away from the hawk's line of flight.
      senses:
        close: { of: neighbours, range: 1 }
        round: { of: neighbours, range: 6 }
      memory:
        crowd: { start: 1 + round.count, next: 1 + round.count } # The hawk's sense target reads this.
      let:
        social: cohere * unit(neighbours.centre) + align * mean(neighbours, other.heading)
        aside: -unit(other.offset - dot(other.offset, other.heading) * other.heading)
      force: social + 8 * unit(close.push) + sum(predators, swerve * aside - flee * unit(other.offset))
    chase:
      genes:
        lead: { value: 0, min: -1, max: 3 } # 0 aims at the target, and 1 at where it will be when the hawk arrives.
        picky: { value: 0, min: -10, max: 20 } # The extra distance worth flying for a target with one neighbour fewer.
        ahead: { value: 0, min: -10, max: 20 } # The extra distance worth flying for a target straight ahead.
      senses:
        target:
          of: prey
          range: 50
          keep: 1
          by: other.distance + picky * other.school.crowd - ahead * dot(unit(other.offset), heading)
      let:
        aim: target.nearest + lead * target.velocity * length(target.nearest) / speed
      force: (turn(velocity, aim, 3 * dt) - velocity) / dt # It turns at 3 radians a second at most.
  measures:
    crowd: school.crowd
flocks:
  blue:
    forces: [school]
    speed: { min: 4, max: 4, start: 4 }
    start: { x: 50, y: 50, width: 100, height: 100 }
  hawks:
    size: 1
    evolve: true
    forces: [chase]
    speed: { min: 8, max: 8, start: 8 }
    hunts: { flocks: [blue], reach: 1.5, rest: 1, chance: 1 / victim.crowd, crowd: 6 }
    score: flock.catches
score: flock.survivalTime
ga: { strategy: cma-es, population: 17, matches: 4, generations: 40 }
