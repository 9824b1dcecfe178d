# Vicsek, Czirók, Ben-Jacob, Cohen and Shochet (1995). At each step a particle takes the mean heading
# of all within a distance of 1, itself included, and turns by up to ± noise / 2. Its order parameter
# is the measure polarisation:
#
#   flockwork simulate examples/vicsek.yaml --matches 10 --measure polarisation \
#     --vary flocks.blue.genes.vicsek.noise=0.1,1..6:6,6.2832
extends: blank
world: { width: 5, height: 5, dt: 1, duration: 5000 }
define:
  forces:
    # With a mass and a step of 1, "wanted minus velocity" sets the velocity outright.
    vicsek:
      genes: { noise: { value: 1, min: 0, max: 6.2832 } }
      force: >-
        speed * rotate(unit(velocity + neighbours.count * neighbours.velocity), noise * (random - 0.5))
        - velocity
flocks:
  blue:
    size: 100
    sight: 1
    forces: [vicsek]
    speed: { min: 0.03, max: 0.03, start: 0.03 }
