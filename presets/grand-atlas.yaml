# An atlas of adaptive flocks, in four times as many cells. It is a night's work.
extends: adaptive
atlas: { polarisation: [0, 1, 24], spacing: [0, 12, 24] }
ga: { strategy: map-elites, population: 400, generations: 250 }
validation: { share: 0.03 }
