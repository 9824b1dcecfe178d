import type { Experiment } from "@flockwork/ga";
import { experimentInText } from "@flockwork/lab/studio";

/** What the text is called in messages, and when it is downloaded. */
export const FILE = "experiment.yaml";

/** A mistake in the text, with the message that the command line would give. The line and the column count from 1. */
export interface Mistake {
  line?: number;
  column?: number;
  message: string;
}

export interface ParsedText {
  /** Absent if there is a mistake. */
  experiment?: Experiment;
  mistakes: Mistake[];
  warnings: string[];
}

/** With `evolving`, it also checks what a search needs. */
export function parseText(text: string, evolving = false): ParsedText {
  try {
    return { ...experimentInText(text, FILE, evolving), mistakes: [] };
  } catch (error) {
    const mistakes = (error as Error).message.split("\n").map((whole): Mistake => {
      const [, line, column, message] =
        /^experiment\.yaml:(\d+)(?::(\d+))?: (.*)/.exec(whole) ?? [];
      return line
        ? { line: Number(line), column: Number(column) || undefined, message }
        : { message: whole.replace(`${FILE}: `, "") };
    });
    return { mistakes, warnings: [] };
  }
}
