/** The limits on input. Each is well above real use, and is checked before any work starts. */
export const LIMITS = {
  fileBytes: 256 * 1024,
  /** The file of a tournament or a sweep, which holds an experiment as well as results. */
  studyBytes: 4096 * 1024,
  /** One file of tracks. */
  trackBytes: 256 * 1024 * 1024,
  /** Positions in all the tracks that are read together. There is one for each animal in each frame. */
  trackPositions: 10_000_000,
  nesting: 32,
  aliases: 100,
  boids: 1_000_000,
  /** The section `predators` is not counted, nor a red flock with no boids. */
  flocks: 12,
  obstacles: 2000,
  /** Scattered obstacles that must keep a gap. The limit is lower because each is tested against all the others. */
  spacedObstacles: 300,
  /** Forces or cues of one flock, and definitions of one kind. */
  definitions: 48,
  mapSide: 200,
  steps: 10_000_000,
  population: 10_000,
  matchesPerGeneration: 1_000_000,
  matches: 100_000,
  generations: 1_000_000_000,
  /** Cells along one measure of an atlas. */
  atlasSide: 50,
  sweepCells: 200,
  repeats: 1000,
  entrants: 40,
  workers: 256,
  seed: 2 ** 48,
} as const;
