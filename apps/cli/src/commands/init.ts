import { experimentTemplate, presets } from "@flockwork/lab";

export default function init(preset: string | undefined, flags: { list?: boolean }): void {
  const list = presets.map(({ name, about }) => `${name.padEnd(18)}${about}\n`);
  // The schema lies beside the built command.
  const editors = `# yaml-language-server: $schema=${new URL("./experiment.schema.json", import.meta.url)}\n`;
  process.stdout.write(
    flags.list ? list.join("") : editors + experimentTemplate(preset ?? "contest"),
  );
}
