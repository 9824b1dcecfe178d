# The contest, with a random size and amount of food in each match, so that a champion suits many worlds.
randomise:
  world.width: [120, 400]
  world.height: [80, 200]
  food.patches: [3, 12]
