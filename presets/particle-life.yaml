# Four kinds of particle attract their own kind and repel the others, and so sort themselves.
#
# After Ventrella's Clusters and Mohr's Particle Life. Up close, any two particles repel. Further off, one pulls
# another by a gene for that ordered pair of kinds, so one kind may chase another that flees from it.
extends: blank
world: { width: 100, height: 100, dt: 0.05, duration: 40, settle: 30 }
define:
  forces:
    life:
      genes:
        toBlue: &gene { value: -0.3, min: -1, max: 1 }
        toGreen: *gene
        toGold: *gene
        toViolet: *gene
      senses:
        near: { of: all, range: 12 }
        blues: { of: blue, range: 12 }
        greens: { of: green, range: 12 }
        golds: { of: gold, range: 12 }
        violets: { of: violet, range: 12 }
      let:
        q: other.distance / 12
        repel: min(q / 0.3 - 1, 0) * unit(other.offset)
        bond: max(1 - abs(2 * q - 1.3) / 0.7, 0) * unit(other.offset)
        pull: toBlue * sum(blues, bond) + toGreen * sum(greens, bond) + toGold * sum(golds, bond) + toViolet * sum(violets, bond)
      force: 10 * (sum(near, repel) + pull) - 4 * velocity # The last term is friction.
  measures:
    sorted: neighbours.count / max(all.count, 1) # The share of its own kind in sight, which is 1/4 in a mix.
    pace: speed
flocks:
  blue: &kind
    size: 60
    sight: 6 # Only the measure uses it.
    forces: [life]
    genes: { life.toBlue: 0.5 }
    speed: { max: 50, start: 0 }
    start: { x: 50, y: 50, width: 100, height: 100 }
  green: { <<: *kind, genes: { life.toGreen: 0.5 } }
  gold: { <<: *kind, genes: { life.toGold: 0.5 } }
  violet: { <<: *kind, genes: { life.toViolet: 0.5 } }
# Blue evolves to keep moving. Against friction it can do that only by chasing another kind.
score: flock.pace
ga: { strategy: cma-es, population: 13, matches: 2, generations: 15 }
test: { matches: 40 }
