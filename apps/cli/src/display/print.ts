import { printable } from "@flockwork/lab";
import picocolors from "picocolors";

/** Without this check, picocolors also colours piped output in CI and on Windows. */
export const colours = picocolors.createColors(
  picocolors.isColorSupported && (process.stdout.isTTY || Boolean(process.env.FORCE_COLOR)),
);

/** Prints a command's result: the data if JSON was asked for, and otherwise paragraphs of text. */
export function print(json: boolean | undefined, data: object, paragraphs: () => string[]): void {
  const text = json ? JSON.stringify(data, null, 2) : paragraphs().filter(Boolean).join("\n\n");
  process.stdout.write(`${text}\n`);
}

/** Columns under a dim heading. Those whose index is in `words` are aligned left, and the rest right. */
export function table(heading: string[], rows: string[][], words = [0]): string {
  const all = [heading, ...rows];
  const widths = heading.map((_, column) =>
    all.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  const lines = all.map((row) => {
    const cells = row.map((cell, column) =>
      words.includes(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]),
    );
    return `  ${cells.join("   ")}`.trimEnd();
  });
  return [colours.dim(lines[0]), ...lines.slice(1)].join("\n");
}

/** A paragraph in lines of at most about 90 characters. The first starts with `lead`, and the rest line up. */
export function wrapped(text: string, lead: string): string {
  return lead + text.replace(/(\S.{0,87})(?: |$)/g, `$1\n${" ".repeat(lead.length)}`).trimEnd();
}

function shellWord(word: string): string {
  const text = printable(word);
  if (/^([\p{L}\p{N}_@%+=:,./-]+|>)$/u.test(text)) return text;
  return process.platform === "win32" ? `"${text}"` : `'${text.replaceAll("'", "'\\''")}'`;
}

/** A command to copy, as it has to be typed where this one was started. */
export function command(...words: string[]): string {
  const {
    npm_command: runner,
    npm_package_name: project,
    npm_config_user_agent: agent,
  } = process.env;
  const inCheckout = project === "flockwork" && agent?.startsWith("pnpm");
  const program = inCheckout
    ? "npx pnpm@12 flockwork"
    : runner === "exec"
      ? "npx flockwork"
      : "flockwork";
  return [program, ...words.map(shellWord)].join(" ");
}
