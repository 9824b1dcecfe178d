// The name and the colour of every flock of a match.

import { type FlockName, flockNames, type Role, rivalOf, type World } from "@flockwork/core";
import { type Experiment, evolvingFlocks } from "@flockwork/ga";
import { champion, handTuned, heldIn, label, type Named, named } from "./names.ts";

export type Cast = Record<FlockName, Named>;

/** A flock of a match that is being played. */
export interface Flying extends Named {
  role: Role;
}

/** Where blue meets red, or one flock flies alone, colour tells their genomes apart and not the flocks. */
function colouredByGenome(experiment: Experiment, shown: FlockName): FlockName[] {
  const rival = rivalOf(experiment, shown);
  return rival ? [shown, rival] : flockNames(experiment).length === 1 ? [shown] : [];
}

/** Every flock of a match on the pages of the flock `shown`. `genomes` says what some of them fly with. */
export function castOf(experiment: Experiment, shown: FlockName, genomes: Cast): Cast {
  const given = new Map(Object.entries(genomes));
  const entryOf = (flock: FlockName): Named => {
    const genome = given.get(flock) ?? heldIn(experiment, flock);
    if (!genome) return named(experiment, flock);
    if (colouredByGenome(experiment, shown).includes(flock)) return genome;
    const saysWhose = genome.name.split(" ").includes(flock);
    return named(experiment, flock, saysWhose ? genome.name : `${flock} (${label(genome)})`);
  };
  return Object.fromEntries(flockNames(experiment).map((flock) => [flock, entryOf(flock)]));
}

/** The champions of some flocks. */
export function championsOf(experiment: Experiment, flocks: FlockName[]): Cast {
  return Object.fromEntries(flocks.map((flock) => [flock, champion(experiment, flock)]));
}

/** The rival of blue or red, with its fixed genome. It is empty for any other flock. */
export function fixedRivalOf(experiment: Experiment, flock: FlockName): Cast {
  const rival = rivalOf(experiment, flock);
  return rival ? { [rival]: heldIn(experiment, rival) ?? handTuned(experiment, flock) } : {};
}

/** A match that a flock's genome played in a generation. From generation 1 on, it meets earlier bests of the other evolving flocks. */
export function trainingCast(
  experiment: Experiment,
  flock: FlockName,
  generation: number,
  own: Named,
): Cast {
  const earlier = (generation > 0 ? evolvingFlocks(experiment) : []).map((other) => [
    other,
    named(experiment, other, `an earlier best of ${other}`),
  ]);
  return castOf(experiment, flock, {
    ...fixedRivalOf(experiment, flock),
    ...Object.fromEntries(earlier),
    [flock]: own,
  });
}

/** In the order of the world's flocks. A match that draws its numbers may lack some of the cast. */
export function flyingIn({ flocks }: World, cast: Cast): Flying[] {
  return flocks.map(({ name, role }) => ({ ...cast[name], role }));
}
