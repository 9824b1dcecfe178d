import { experimentTemplate, presets } from "@flockwork/lab";

export default function init(preset: string | undefined, flags: { list?: boolean }): void {
  const list = presets.map(({ name, about }) => `${name.padEnd(18)}${about}\n`);
  process.stdout.write(flags.list ? list.join("") : experimentTemplate(preset ?? "contest"));
}
