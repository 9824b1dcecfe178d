# The contest, for a champion that wins and still flocks like the hand-tuned one.
extends: contest
fitness:
  # The ranges lie round the hand-tuned flock's own polarisation and spacing.
  polarisation: { min: 0.52, max: 0.65, weight: 400 }
  spacing: { min: 2.8, max: 3.25, weight: 100 }
ga: { strategy: cma-es, population: 25, matches: 2, generations: 60 }
