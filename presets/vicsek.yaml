# Particles copy the heading of those around them, and enough noise undoes their order.
#
# Vicsek, Czirók, Ben-Jacob, Cohen and Shochet (1995), Physical Review Letters 75, 1226. At each step a
# particle takes the mean heading of all within its sight, itself included, and turns by up to ± noise / 2.
# The paper's order parameter is the measure polarisation.
extends: blank
world: { width: 5, height: 5, dt: 1, duration: 1500, settle: 500 }
define:
  forces:
    vicsek:
      genes: { noise: { value: 1, min: 0, max: 6.2832 } }
      let:
        common: unit(heading + sum(neighbours, other.heading))
        jolt: noise * (uniform() - 0.5)
      # A force of (wanted − velocity) / dt makes the velocity equal to wanted in one step.
      force: (speed * rotate(common, jolt) - velocity) / dt
flocks:
  blue:
    size: 100
    sight: 1
    forces: [vicsek]
    speed: { min: 0.03, max: 0.03, start: 0.03 }
    ranges: { sight: [0.2, 2] }
# Evolution looks for the edge between order and disorder, where polarisation is 0.5.
score: 100 - 200 * abs(flock.polarisation - 0.5)
ga: { strategy: cma-es, population: 13, matches: 2, generations: 15 }
test: { matches: 40 }
