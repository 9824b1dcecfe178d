import { HAS_FLOCKMATES, type Measure, SHARE } from "./measure.ts";

export const alone: Measure = {
  name: "alone",
  about: "Share of the boids that have no flockmate within the link distance, in any direction.",
  taken: "average",
  bounds: SHARE,
  relevant: HAS_FLOCKMATES,
  of(flock, world, statistics) {
    const { sight, count, config } = flock;
    const { gaps } = world.measured(flock);
    if (config.link !== null)
      return statistics.groups().filter((size) => size === 1).length / count;
    // With no link, each boid has its own sight, which age may have shortened.
    let lonely = 0;
    for (let i = 0; i < count; i++) if (gaps[i] >= sight[i]) lonely++;
    return lonely / count;
  },
};
