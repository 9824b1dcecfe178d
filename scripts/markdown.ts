export function markdownTable(heading: string[], rows: (string | number)[][]): string {
  return [heading, heading.map(() => "---"), ...rows]
    .map((row) => `| ${row.join(" | ")} |`)
    .join("\n");
}
