# The contest with the strongest search: CMA-ES, with more matches or a restart whenever progress stalls.
extends: contest
ga: { strategy: cma-es, population: 25, matches: 1, racing: true, patience: 40, generations: 150 }
