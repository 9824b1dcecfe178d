# The contest, in a world that is drawn anew for each match, so that a champion is not fitted to one.
randomise:
  world.width: [120, 400]
  world.height: [80, 200]
  food.patches: [3, 12]
