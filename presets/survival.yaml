# The contest with predators, obstacles, stamina and hidden food: feed, or stay safe?
extends: contest
flocks:
  blue: &flock
    foodSight: 40
    forces: [cohesion, alignment, separation, food, avoidance, obstacles, flee, hide]
    genes: { obstacles.gain: 3, flee.gain: 4, hide.gain: 1 }
    settings: { obstacles.range: 6, flee.range: 20 }
    stamina: { drain: 0.02, exhausted: 0.7 }
  red: *flock
predators:
  count: 3
  sight: 30
  view: 120
  forces: [attack, obstacles, repulsion]
  genes: { attack.gain: 4, obstacles.gain: 4, repulsion.gain: 4 }
  settings: { obstacles.range: 6, repulsion.range: 10 }
  speed: { max: 3.6 }
  rest: 1
obstacles: { count: 8, radius: 4 }
ga: { generations: 20 }
