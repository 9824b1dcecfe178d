import { loadScript } from "../browser/script.ts";
import { useLoaded } from "../data/loaded.ts";
import type { Renderer } from "./instances.ts";
import { paint } from "./painter.ts";

declare global {
  /**
   * The separate script space.js sets this global variable. A report of a three-dimensional run has that script inline.
   */
  var flockworkSpace: typeof import("./webgl.ts") | undefined;
}

let loading: Promise<Renderer | null> | undefined;

async function load(): Promise<Renderer | null> {
  // If the script fails to load, painter.ts goes on drawing.
  if (!globalThis.flockworkSpace) await loadScript("space.js").catch(() => {});
  return globalThis.flockworkSpace?.webglRenderer() ?? null;
}

/**
 * Loads three.js if the world is three-dimensional. Until it has loaded, and in a browser without WebGL, this returns
 * the plain canvas renderer of painter.ts.
 */
export function useRenderer(inSpace: boolean): Renderer {
  const { data } = useLoaded(String(inSpace), async () => {
    if (inSpace) loading ??= load();
    return loading;
  });
  return data ?? paint;
}
