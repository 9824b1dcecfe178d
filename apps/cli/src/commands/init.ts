import { experimentTemplate, presets } from "@flockwork/lab";

export default function init(preset: string | undefined, flags: { list?: boolean }): void {
  const list = [...new Set(presets.map(({ group }) => group))].map((heading) => {
    const lines = presets
      .filter(({ group }) => group === heading)
      .map(({ name, about }) => `${name.padEnd(18)}${about}\n`);
    return `# ${heading}\n${lines.join("")}`;
  });
  // The schema lies beside the built command.
  const editors = `# yaml-language-server: $schema=${new URL("./experiment.schema.json", import.meta.url)}\n`;
  process.stdout.write(
    flags.list ? list.join("\n") : editors + experimentTemplate(preset ?? "contest"),
  );
}
