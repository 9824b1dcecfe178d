// The words and the screens around the field. index.html holds the words that never change.

import { lessons, otherPrey, PREY, type Prey } from "./prey.ts";

/** Each screen but "playing" is the dialog with that id. */
export type Screen = "start" | "playing" | "paused" | "result";
/** The number of prey caught in each finished round, oldest first. */
export type Scores = Record<Prey, number[]>;

export const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** Writes only text that has changed, because a screen reader might otherwise read it out in every frame. */
function write(id: string, text: string): void {
  if (element(id).textContent !== text) element(id).textContent = text;
}

function writeParagraphs(id: string, texts: string[]): void {
  element(id).replaceChildren(
    ...texts.map((textContent) => Object.assign(document.createElement("p"), { textContent })),
  );
}

export function showScreen(screen: Screen): void {
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  element("pause").toggleAttribute("disabled", screen !== "playing");
  // A dialog that opens moves the focus to its first button, and a screen reader then reads the dialog.
  if (screen === "playing") element("pause").focus();
  else (element(screen) as HTMLDialogElement).show();
}

export function writeRound(prey: Prey, caught: number, secondsLeft: number): void {
  write("prey", prey);
  write("caught", String(caught));
  write("left", String(Math.ceil(secondsLeft)));
}

export function writeResult(prey: Prey, scores: Scores): void {
  write("result-title", `You caught ${scores[prey].at(-1)} of the ${prey} prey`);
  writeParagraphs(
    "scores",
    (Object.keys(PREY) as Prey[]).map((kind) =>
      scores[kind].length === 0
        ? `You have not hunted the ${kind} prey yet.`
        : `Your best against the ${kind} prey is ${Math.max(...scores[kind])}.`,
    ),
  );
  writeParagraphs("lesson", lessons());
  write("switch", `Switch to the ${otherPrey(prey)} prey`);
}
