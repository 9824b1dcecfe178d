import { TEXTS } from "./files.generated.ts";
import { GROUPS } from "./registry.ts";

export interface Preset {
  name: string;
  group: string;
  /** The first line of its file. */
  about: string;
  text: string;
}

export const presets: readonly Preset[] = Object.entries(GROUPS).flatMap(([group, names]) =>
  names.map((name) => {
    const text = TEXTS[name];
    return { name, group, about: text.slice(2, text.indexOf("\n")).trim(), text };
  }),
);
