// The SIMD kernel's entry points. The build compiles this folder into src/kernel/wasm.generated.ts.

export { move, tire } from "./body";
export { pull } from "./pull";
export { countGroups, listWithin, sense } from "./sense";
