// The part of lab that the studio runs in a browser: reading an experiment as the command line does, and evolving it.

export { LIMITS } from "./input/limits.ts";
export { allowedBy, type DataShape, optionOfType, optionsOf, shapeAt } from "./input/shape.ts";
export { experimentInText } from "./loading/from-text.ts";
export { spelledOut } from "./loading/template.ts";
export { RunInMemory } from "./runs/in-memory.ts";
export { experimentShape } from "./schema/experiment.ts";
