// What docs/results/gallery.md says of each published model, and the command that shows its finding.

import { type Flock, mean } from "@flockwork/core";
import type { Picture } from "./picture.ts";

export interface Model {
  name: string;
  title: string;
  about: string;
  /** A picture's file is named after the model, unless it says otherwise. */
  pictures: (Omit<Picture, "scenario"> & { shows: string; sets?: string[]; file?: string })[];
  /** The keys that the command varies, with their values, and what is expected in each row. */
  vary: string[];
  expected: string[];
  sets?: string[];
  /** The measures of this flock are shown. Blue, by default. */
  flock?: string;
  measures: string[];
  matches: number;
  remark: string;
  /** What its score asks for. */
  aim: string;
}

function turnsLeft({ x, y, vx, vy, count }: Flock, row: number): boolean {
  const [cx, cy] = [x, y].map((column) => mean([...column.subarray(0, count)]));
  return (x[row] - cx) * vy[row] < (y[row] - cy) * vx[row];
}

export const MODELS: Model[] = [
  {
    name: "vicsek",
    title: "Noise undoes order",
    about:
      "In the model of Vicsek and others (1995), each particle takes the mean heading of those around it, plus noise.\nThe order parameter is `polarisation`, which is 1 if all head the same way.",
    pictures: [{ tail: 10, shows: "A hundred particles that nearly all head the same way" }],
    vary: ["vicsek.noise=0.1,2,4,6.2832"],
    expected: ["near 1", "falling", "falling", "0.0886"],
    measures: ["polarisation"],
    matches: 20,
    remark:
      "At a noise of 2π the headings are wholly random, and N = 100 random headings have an order of √(π / 4N).",
    aim: "a flock that is half ordered",
  },
  {
    name: "couzin-leaders",
    title: "A few lead the many",
    about:
      "After Couzin and others (2005). Only some boids know where the goal is, and nobody can tell which. `progress` is\nthe flock's speed towards the goal, out of 1.",
    pictures: [
      {
        tail: 10,
        marked: ({ informed }, row) => informed[row] > 0,
        shows: "A flock heading east, with its five informed boids in orange",
      },
    ],
    vary: ["flocks.blue.informed=0,0.05,0.1,0.3"],
    expected: ["0", "0.79", "0.87", "0.90"],
    measures: ["progress"],
    matches: 80,
    remark:
      "The expected values are from a small trial of the same rules in another program. With five leaders that trial was\nlucky, since some flocks lose their leaders: a second program gave 0.65 to 0.71 over 80 matches, with a median of 0.76.",
    aim: "the fastest progress with five leaders",
  },
  {
    name: "cucker-smale",
    title: "When a flock must come to agree",
    about:
      "Cucker and Smale (2007) weigh each neighbour by 1 / (1 + d²)^β at the distance d. `discord` is how far a boid's\nvelocity is from the mean of the others', at the end of a match.",
    pictures: [
      { tail: 1200, shows: "Paths that fan out from one place and then run side by side" },
    ],
    vary: ["agree.beta=0.25,0.4,1,2"],
    expected: ["0", "tending to 0", "above 0", "above 0"],
    measures: ["discord"],
    matches: 20,
    remark:
      "Their theorem says that every flock agrees in the end if β is below 1/2. The tests also hold the model to two exact\nresults: the mean velocity never changes, and at β = 1 two boids that part at the speed u₀ slow to u₀ − K · atan(distance).",
    aim: "the loosest flock that still agrees",
  },
  {
    name: "morse",
    title: "A double mill",
    about:
      "In the model of D'Orsogna and others (2006), self-driven particles attract from afar and repel up close. They circle\ntheir centre in both directions at once. `circling` sees that, while in `milling` the two directions cancel.",
    pictures: [
      {
        tail: 15,
        marked: turnsLeft,
        shows: "A ring in which blue particles circle one way and orange ones the other",
      },
    ],
    vary: ["morse.drive=1.6"],
    expected: ["a pace near 1.79, circling 0.92, milling near 0.25"],
    measures: ["pace", "circling", "milling"],
    matches: 20,
    remark:
      "A lone particle's pace is √(drive / drag). The other two expected values are from a small trial in another program,\nwhose pace was 1.68. `milling` depends on how many happen to turn each way, so it differs widely between matches.",
    aim: "a single mill",
  },
  {
    name: "topological",
    title: "The seven nearest",
    about:
      "After Ballerini and others (2008). Fifty boids start scattered over 200 × 200, and each heeds its seven nearest. With\na range of 10 for that sense, it is a flock with a fixed range, since a boid then seldom has more than seven in reach.",
    pictures: [{ seed: 2, tail: 10, shows: "One flock that heads one way" }],
    vary: ["heed.near=1000,10"],
    expected: ["ordered and whole", "neither"],
    measures: ["polarisation", "groups"],
    matches: 20,
    remark:
      "A fixed range does as well as the seven nearest if the flock starts in 20 × 20. The tests check that too.\nThe flock split in 3 of these 20 matches, among them that of seed 1. The picture is of seed 2.",
    aim: "a flock that is ordered, whole and close",
  },
  {
    name: "sheepdog",
    title: "One dog gathers fifty sheep",
    about:
      "In the model of Strömbom and others (2014), a sheep flees the dog and makes for the centre of its n nearest. The dog\nfetches any stray, and otherwise drives the flock. With these flags, `penned` is the share of matches in which the flock's\ncentre comes within 15 of the goal in 3,000 steps.",
    pictures: [
      {
        tail: 40,
        sets: ["world.duration=110"],
        shows: "Scattered sheep draw together as a dog in orange comes up to them",
      },
    ],
    vary: ["define.forces.graze.senses.near.keep=49,10,3"],
    sets: ["world.duration=3000", "world.settle=3000"],
    expected: ["6 of 6", "1 of 6", "0 of 6"],
    flock: "dog",
    measures: ["penned"],
    matches: 60,
    remark:
      "The expected values are from a small trial in another program, where the dog took from 415 to 612 steps with n = 49.\nThe hand-tuned dog is the published one, so a verdict compares an evolved dog with it.",
    aim: "a quicker dog, where each point is ten steps",
  },
  {
    name: "particle-life",
    title: "Kinds that sort themselves",
    about:
      "After Ventrella's Clusters and Mohr's Particle Life. Each of four kinds has a gene for how it is drawn to each kind.\n`sorted` is the share of blue among the particles near a blue one, and the command varies how blue is drawn to blue.",
    pictures: [{ tail: 1, shows: "Clusters of particles, each of one colour" }],
    vary: ["blue.life.toBlue=0.5,-0.3"],
    expected: ["well above 0.25", "lower"],
    measures: ["sorted"],
    matches: 20,
    remark:
      "In a mix, `sorted` is 0.25. The tests check that the kinds stay mixed if every gene is the same.",
    aim: "a blue kind that keeps moving, which it can do only by chasing another",
  },
  {
    name: "confusion",
    title: "Safety in a crowd",
    about:
      "After Olson and others (2013). A hawk's attack succeeds with a chance of 1 / the crowd round its victim. With a\nchance of 1, crowds do not confuse it.",
    pictures: [
      {
        tail: 10,
        sets: ["school.cohere=6", "school.align=4", "world.duration=30"],
        shows: "A hawk in orange chases one of a few tight groups",
      },
    ],
    vary: ["hawks.hunts.chance=1/victim.crowd,1", "school.cohere=-3,0,3"],
    expected: ["13", "14", "20", "10", "9", "6"],
    measures: ["survivors"],
    matches: 60,
    remark:
      "The expected values are from a small trial in another program, whose prey and hawk steered a little differently. In both,\ncohesion pays only where crowds confuse. [An arms race](arms-race.md) reports what evolves.",
    aim: "survival, in seconds",
  },
  {
    name: "couzin-zones",
    title: "A swarm, a torus or a parallel group",
    about:
      "In the [three-dimensional](../space.md) model of Couzin and others (2002), a boid moves away from any that are very close, aligns with\nthose in a zone of orientation, and moves towards those beyond. The pictures show a zone of radius 1, 3 and 5, each from the side that shows most of its motion.",
    pictures: (
      [
        ["swarm", 1, "A loose swarm, whose boids head every way"],
        ["torus", 3, "A torus, whose boids all circle one axis"],
        ["parallel", 5, "A parallel group, whose boids all head one way"],
      ] as const
    ).map(([state, radius, shows]) => ({
      file: `couzin-${state}`,
      shows,
      sets: [`zones.orient=${radius}`],
      tail: state === "torus" ? 20 : 10,
      width: 260,
    })),
    vary: ["zones.orient=1,2,3,5"],
    expected: ["0.16 and 0.13", "0.19 and 0.31", "0.18 and 0.71", "1.00 and 0.01"],
    measures: ["polarisation", "milling"],
    matches: 20,
    remark:
      "A swarm has neither order, a torus mills, and a parallel group is polarised. The expected values are from a small trial of\nthe same rules in another program.",
    aim: "the best torus",
  },
];
