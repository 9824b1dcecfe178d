# Sheep that slow down, match their flockmates' velocity, keep together and flee from a dog.
# Fit it with: flockwork fit sheep.yaml TRACKS.csv
extends: blank
define:
  forces:
    drag: { genes: { rate: 0.3 }, force: -rate * velocity }
    align: { genes: { gain: 0.5 }, force: "gain * mean(neighbours, other.velocity - velocity)" }
    gather: { genes: { gain: 0.1 }, force: gain * neighbours.centre }
    flee: { genes: { gain: 0.2 }, force: -gain * unit(predators.centre) }
flocks:
  blue: { forces: [drag, align, gather, flee], sight: 20, speed: { max: 20 } }
tracks: { horizon: 1, flocks: { sheep: blue, dog: predators } }
