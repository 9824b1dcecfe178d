# The contest by the method of Hunter's 2019 thesis: five genomes share one flock, so selection is weak.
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
