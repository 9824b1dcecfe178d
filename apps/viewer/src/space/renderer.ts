import { useLoaded } from "../api.ts";
import { loadScript } from "../ui/script.ts";
import type { Renderer } from "./bodies.ts";
import { paint } from "./painter.ts";

declare global {
  /** What the script space.js leaves. A report of a run in space has that script built in. */
  var flockworkSpace: typeof import("./webgl.ts") | undefined;
}

let loading: Promise<Renderer | null> | undefined;

async function load(): Promise<Renderer | null> {
  // Without it, the painter goes on.
  if (!globalThis.flockworkSpace) await loadScript("space.js").catch(() => {});
  return globalThis.flockworkSpace?.webglRenderer() ?? null;
}

/** Loads three.js for a world in space. Until it is there, and in a browser without WebGL, the painter stands in. */
export function useRenderer(inSpace: boolean): Renderer {
  const { data } = useLoaded(String(inSpace), async () => {
    if (inSpace) loading ??= load();
    return loading;
  });
  return data ?? paint;
}
