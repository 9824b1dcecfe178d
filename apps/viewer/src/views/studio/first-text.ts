/** What the studio opens with, unless a preset or a link says otherwise. */
export const FIRST_TEXT = `# Three rules make a flock. Change a number or a formula, and watch.
extends: blank
world: { width: 160, height: 100, duration: 40 }
define:
  forces:
    gather: # Steer towards the centre of the flockmates in sight.
      genes: { gain: 0.2 }
      force: gain * neighbours.centre
    align: # Match their velocity.
      genes: { gain: 0.5 }
      force: gain * mean(neighbours, other.velocity - velocity)
    separate: # Steer away from each flockmate, harder from nearer ones.
      genes: { gain: 3 }
      force: -gain * sum(neighbours, other.offset / other.distance^2)
flocks:
  blue:
    size: 120
    sight: 10
    forces: [gather, align, separate]
    speed: { min: 3, max: 6 }
    start: { width: 160, height: 100 }

# Evolve tunes the three genes to raise this score.
# It is highest when all boids fly the same way, 2 units apart.
score: flock.polarisation - abs(flock.spacing - 2)
ga: { strategy: cma-es, population: 10, matches: 2, generations: 15 }
test: { matches: 40 }
`;
