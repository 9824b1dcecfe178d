# Two hundred boids in a ball full of obstacles evolve to keep their spacing and speed, and to hit nothing.
#
# Reynolds's EvoFlock (2026), with the rules of commit 0d3f607 of cwreynolds/evoflock. The hand-tuned genes are his.
# Nothing in the score asks the boids to fly the same way.
extends: blank
world:
  {
    width: 100,
    height: 100,
    depth: 100,
    shape: round,
    edges: solid,
    dt: 0.0333333,
    duration: 16.6667,
  }
obstacles: { count: 35, smallest: 4, radius: 10, gap: 4 }
define:
  forces:
    pace:
      genes: { weight: { value: 4, min: 0, max: 100 } }
      force: weight * heading * (1 - 2 * ramp(speed, 18, 22))
    separate:
      genes: &genes
        weight: { value: 40, min: 0, max: 100 }
        reach: { value: 15, min: 1, max: 100 }
        cone: { value: -1, min: -1, max: 1 }
      senses: &seven # The seven nearest. A boid behind counts as √2 times as far away.
        near:
          {
            of: neighbours,
            range: 100,
            keep: 7,
            by: &rank "other.distance * (dot(other.offset, heading) > 0 ? 1 : sqrt(2))",
          }
      let:
        w: &w ramp(other.distance, reach, 0) * ramp(dot(unit(other.offset), heading), cone, 1)
        rank: *rank
      memory: # For the score: the distance to the nearest of the seven.
        gap: { next: "most(near, other.distance * (rank == least(near, rank)))" }
      force: -weight * unit(sum(near, w * other.offset))
    align:
      genes: *genes
      senses: *seven
      let: { w: *w }
      force: weight * unit(sum(near, w * unit(other.heading - heading)))
    cohere:
      genes: *genes
      senses: *seven
      let: { w: *w }
      force: "weight * unit(sum(near, w) > 0 ? sum(near, w * other.offset) : 50 * vec(1, 1, 1) - position)"
    dodge:
      genes: { weight: { value: 85, min: 0, max: 100 }, time: { value: 1.4, min: 0, max: 10 } }
      let:
        across: unit(ahead.normal - dot(ahead.normal, heading) * heading)
      force: weight * (across - 0.5 * heading) * ramp(ahead.distance, speed * time, 0)
    shun:
      genes: { weight: { value: 55, min: 0, max: 100 } }
      senses: { reach: { of: obstacles, range: 10 }, wall: { of: edges, range: 100 } }
      let:
        away: -unit(other.offset) * ramp(other.distance, reach.range, 0)
        facing: dot(unit(other.offset), heading)
      # This ignores an obstacle whose centre is straight ahead. The wall's centre lies opposite its nearest point.
      force: weight * (sum(reach, (facing <= 0.9) * away) + sum(wall, (facing >= -0.9) * away))
  measures:
    spaced: ramp(separate.gap, 1.5, 2) * ramp(separate.gap, 6, 4)
    cruising: ramp(speed, 15, 19) * ramp(speed, 25, 21)
flocks:
  blue:
    size: 200
    sight: 9 # Only the measures use it.
    forces: [pace, separate, align, cohere, dodge, shun]
    genes:
      {
        align.weight: 45,
        align.reach: 40,
        align.cone: 0.6,
        cohere.weight: 35,
        cohere.reach: 40,
        cohere.cone: -0.4,
      }
    smoothing: 0.8
    maxForce: 100
    ranges: { maxForce: [0, 100], shun.reach: [1, 100] }
    speed: { max: 1000, start: 0.001 }
    start: { x: 17, y: 50, width: 33, height: 33, shape: round, heading: { x: 1, spread: 0.1 } }
    health: { collisionDistance: 0 }
score: flock.spaced * flock.cruising * (1 - flock.bumps)^500
# A search can settle on flocks that hardly align, and score about 0.6. So patience restarts one that stalls.
ga:
  { strategy: cma-es, population: 50, matches: 1, patience: 40, escalate: false, generations: 210 }
test: { matches: 100 }
