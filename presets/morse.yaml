# Self-driven particles attract from afar and repel up close, and end up circling round a common centre.
#
# D'Orsogna, Chuang, Bertozzi and Chayes (2006), Physical Review Letters 96, 104302. Each pair has a Morse
# potential. Left alone, a particle settles at the speed √(drive / drag). Such a circling group is called a mill.
# Half of it mostly turns one way and half the other, which scores high on the measure circling but low on milling.
extends: blank
world: { width: 100, height: 100, dt: 0.02, duration: 80, settle: 60 }
define:
  forces:
    morse:
      genes:
        drive: { value: 1.6, min: 0.2, max: 4 }
        drag: { value: 0.5, min: 0.1, max: 2 }
        attraction: { value: 0.25, min: 0.05, max: 1 }
        repulsion: { value: 2, min: 0.2, max: 8 }
      let:
        pull: attraction * exp(-other.distance / 2) - repulsion * exp(-other.distance / 0.5)
      force: (drive - drag * speed^2) * velocity + sum(neighbours, pull * unit(other.offset))
  measures:
    pace: speed
flocks:
  blue:
    size: 100
    sight: 100 # This covers the world.
    forces: [morse]
    speed: { max: 20, start: 1 }
    start: { x: 50, y: 50, width: 6, height: 6 }
# Evolution looks for a single mill, in which all turn the same way.
score: 100 * flock.milling
ga: { strategy: cma-es, population: 13, matches: 2, generations: 15 }
test: { matches: 40 }
