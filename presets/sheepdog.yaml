# A dog gathers fifty sheep, and drives them to a goal.
#
# Strömbom and others (2014), Journal of the Royal Society Interface 11, 20140719. The dog has two rules. If any
# sheep has strayed, it goes behind that one. Otherwise it goes behind the flock. The paper's origin is the goal.
extends: blank
world: { width: 1000, height: 1000, dt: 1, duration: 1000 }
goal: { x: 425, y: 425, radius: 15 }
define:
  forces:
    graze:
      senses:
        near: { of: neighbours, range: 1000, keep: 49 } # keep is the paper's n.
        close: { of: neighbours, range: 2 }
        dogs: { of: dog, range: 65 }
      let:
        jolt: unit(gaussVec())
        social: 1.05 * unit(near.centre) - 2 * unit(sum(close, unit(other.offset)))
        wanted: 0.5 * way + social - unit(dogs.nearest) + 0.3 * jolt
      memory: # A sheep keeps its heading while it stands.
        way: { start: heading, next: "dogs.count > 0 ? unit(wanted) : way" }
      # A force of wanted − velocity makes the velocity equal to wanted, because dt is 1.
      force: (dogs.count > 0) * way - velocity
    herd:
      genes:
        slack: { value: 2, min: 0.5, max: 4 } # With N sheep, one has strayed at slack · N^(2/3) from the centre.
        collect: { value: 2, min: 0, max: 20 } # How far behind a stray the dog goes.
        drive: { value: 2, min: 0, max: 6 } # To drive the flock, the dog goes drive · √N behind its centre.
        halt: { value: 6, min: 0, max: 20 } # The dog stands still while a sheep is this close.
      senses: { sheep: { of: blue, range: 1000 } }
      let:
        jolt: unit(gaussVec())
        out: other.offset - sheep.centre
        furthest: most(sheep, length(out))
        stray: unit(sum(sheep, out * (length(out) == furthest)))
        gather: sheep.centre + (furthest + collect) * stray
        push: sheep.centre + drive * sqrt(sheep.count) * unit(sheep.centre - goal)
        wanted: "unit(furthest > slack * sheep.count^(2 / 3) ? gather : push) + 0.3 * jolt"
      memory:
        done: { next: "max(done, length(sheep.centre - goal) < 15)" }
      force: (length(sheep.nearest) >= halt) * 1.5 * unit(wanted) - velocity
  measures:
    penned: herd.done > 0 # For the dog: the share of the match that comes after the flock's centre has reached the goal.
flocks:
  blue:
    evolve: false
    forces: [graze]
    speed: { max: 1, start: 1 }
    start: { x: 537.5, y: 537.5, width: 75, height: 75 }
  dog:
    size: 1
    evolve: true
    forces: [herd]
    speed: { max: 1.5, start: 0 }
    start: { x: 462.5, y: 462.5, width: 75, height: 75 }
    score: 100 * flock.penned # Evolution looks for a quicker dog than the published one.
ga: { strategy: cma-es, population: 13, matches: 4, generations: 20 }
test: { matches: 100 }
