/** What input may ask for. Each is well above real use, and is checked before any work starts. */
export const LIMITS = {
  fileBytes: 256 * 1024,
  /** A tournament or a sweep, which holds an experiment and more. */
  studyBytes: 4096 * 1024,
  /** One file of tracks, and the places of all of them: one for each animal in each frame. */
  trackBytes: 256 * 1024 * 1024,
  places: 10_000_000,
  nesting: 32,
  aliases: 100,
  boids: 1_000_000,
  /** The section `predators` is not counted, nor a red flock with no boids. */
  flocks: 12,
  obstacles: 2000,
  /** Scattered obstacles that keep a gap, since each is tried against all the others. */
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
