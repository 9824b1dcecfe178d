# The contest by the thesis's method: five genomes share one flock, so selection is weak.
extends: contest
ga:
  population: 5
  generations: 300
  arena: shared
  selection: roulette
  weights: raw
  crossoverRate: 1
  mutation: { mode: one-gene, rate: 0.5 }
  elites: 0
