# Twenty robots find their way between walls to a goal, sensing only what is near.
#
# After Rustamani and others, who give no constants. Ours are in metres and seconds, for small ground robots.
extends: none
world: { width: 32, height: 16, duration: 70, turn: { margin: 0.5, push: 2 } }
food: { patches: 0 }
flocks:
  blue: &flock
    size: 20
    sight: 1.2
    view: 128.57142857142858 # 180 / 1.4
    # Earlier forces have priority. This is the paper's "safety first" order.
    forces: [steerToAvoid, personalSpace, arrival, seek, matching, centre]
    # The look-ahead is that of the authors' program. A longer one turns robots away from the gaps.
    genes: { matching.gain: 0.6, centre.gain: 1, steerToAvoid.lookAhead: 0.8 }
    combine: priority
    maxForce: 1
    speed: { min: 0, max: 1, start: 0.3 }
    health: { drain: 0, collisionDrain: 0, collisionDistance: 0.2 }
  # To add a rival flock with the same settings, give red a size.
  red: { <<: *flock, size: 0 }
obstacles:
  map: |
    ################################
    #..............................#
    #..............................#
    #.............#................#
    #.............#................#
    #.......#.....#.......#........#
    #.......#.............#........#
    #.SSS...#.............#........#
    #.SSS...#.....##......#.....G..#
    #.SSS...#.....##...............#
    #.............##...............#
    #.............##......#........#
    #.............##......#........#
    #.......#.............#........#
    #.......#......................#
    ################################
goal: { radius: 2.5 }
fitness: { arrived: 50, journeyTime: -1, collisions: -100, bumps: -100 }
ga: { population: 24, generations: 20, matches: 3 }
