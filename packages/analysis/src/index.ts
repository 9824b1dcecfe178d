export * from "./alleles.ts";
export * from "./caveats.ts";
export * from "./comparison.ts";
export * from "./convergence.ts";
export * from "./dashboard.ts";
export * from "./intervals.ts";
export * from "./run-summary.ts";
export * from "./wording.ts";
