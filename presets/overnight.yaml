# The contest with the strongest search: CMA-ES, and more effort whenever it stagnates.
extends: contest
ga: { strategy: cma-es, population: 25, matches: 1, racing: true, patience: 40, generations: 150 }
