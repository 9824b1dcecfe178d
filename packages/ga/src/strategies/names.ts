/** They stand apart from the registry, so that what only reads an experiment need not carry the searches. */
export const STRATEGY_NAMES = ["ga", "cma-es", "random", "map-elites"];
