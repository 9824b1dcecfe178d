import { createContext } from "preact";
import { useContext, useEffect, useMemo, useState } from "preact/hooks";

/** The colours of flocks, in the order in which they are given out. */
export const HUES = [
  "blue",
  "red",
  "green",
  "violet",
  "orange",
  "cyan",
  "pink",
  "brown",
  "lime",
  "grey",
  "crimson",
  "navy",
  "magenta",
  "gold",
  "purple",
] as const;

const NAMES = [
  ...HUES,
  "text",
  "muted",
  "line",
  "surface",
  "field",
  "wall",
  "food",
  "sky",
  "black",
  "white",
] as const;

/** A colour of styles/theme.css. */
export type Colour = (typeof NAMES)[number];

/** The theme's colours as `#rrggbb`, for drawing on canvases, which cannot use CSS variables. */
export type Palette = Record<Colour, string>;

function paletteOn(element: Element): Palette {
  const style = getComputedStyle(element);
  // The minifier shortens #ffffff to #fff.
  const colour = (name: string): string =>
    style
      .getPropertyValue(`--${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");
  return Object.fromEntries(NAMES.map((name) => [name, colour(name)])) as Palette;
}

/** The light theme's palette, even if the page is in the dark theme. */
export function lightPalette(): Palette {
  const probe = document.body.appendChild(document.createElement("div"));
  probe.dataset.theme = "light";
  const palette = paletteOn(probe);
  probe.remove();
  return palette;
}

export const PaletteContext = createContext({} as Palette);

export function usePalette(): Palette {
  return useContext(PaletteContext);
}

const SERIES = ["blue", "gold", "food", "purple", "red", "sky", "muted", "text"] as const;

/** The colour of a chart's series, from a set that suits colour-blind readers. A colour that is `taken` is skipped. */
export function seriesColour(index: number, taken?: Colour): Colour {
  const free = SERIES.filter((colour) => colour !== taken);
  return free[index % free.length];
}

export function faded(colour: string, opacity: number): string {
  return (
    colour +
    Math.round(255 * opacity)
      .toString(16)
      .padStart(2, "0")
  );
}

/**
 * Stores the theme if one is given, and returns the stored theme. A page opened from disk may be refused storage, and
 * the choice then lasts until a reload.
 */
function remembered(choice?: string): string | null {
  try {
    if (choice) localStorage.setItem("flockwork-theme", choice);
    return localStorage.getItem("flockwork-theme");
  } catch {
    return choice ?? null;
  }
}

/** Follows the system's light or dark setting until the reader picks a theme. */
export function useTheme(): { dark: boolean; palette: Palette; toggle(): void } {
  const system = useMemo(() => matchMedia("(prefers-color-scheme: dark)"), []);
  const [systemDark, setSystemDark] = useState(system.matches);
  const [choice, setChoice] = useState(() => remembered());
  useEffect(() => system.addEventListener("change", () => setSystemDark(system.matches)), []);
  const dark = choice ? choice === "dark" : systemDark;
  const palette = useMemo(() => {
    document.documentElement.dataset.theme = dark ? "dark" : "light";
    return paletteOn(document.documentElement);
  }, [dark]);
  return { dark, palette, toggle: () => setChoice(remembered(dark ? "light" : "dark")) };
}

export function prefersReducedMotion(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}
