declare module "svgcanvas" {
  /** A canvas's context that writes SVG. The package ships no types. */
  export class Context {
    constructor(size: { width: number; height: number });
    getSerializedSvg(): string;
  }
}
