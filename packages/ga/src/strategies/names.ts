/**
 * The keys of the registry, which a test checks. They are listed again because the experiment's schema needs them,
 * and the schema is part of the browser entry. Importing the registry there would bundle every strategy and
 * ml-matrix, which adds about 15 KB gzipped and breaks that entry's limit of 120 KB.
 */
export const STRATEGY_NAMES = ["ga", "cma-es", "random", "map-elites"];
