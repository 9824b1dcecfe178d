import { Command } from "commander";
import { definitions } from "./definitions.ts";
import { shared, warnOfRepeats } from "./shared-options.ts";

const BEGIN = `
Begin with:
  flockwork evolve        evolve a flock, in under a minute
  flockwork view          see it in the dashboard`;

/** An address that lands in the wrong argument is quoted in the error, but never with its password. */
export function withoutPasswords(text: string): string {
  return text.replace(/(rediss?:\/+)\S*@/gi, "$1");
}

export function createProgram(version: string): Command {
  const program = new Command("flockwork")
    .description("Evolves the steering of a boid flock, and says whether it beats hand tuning.")
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(withoutPasswords(text)) })
    .showHelpAfterError("(add --help for usage)")
    .addHelpText("after", BEGIN);
  for (const [name, definition] of Object.entries(definitions())) {
    const examples = definition.examples.map((example) =>
      `  flockwork ${name} ${example}`.trimEnd(),
    );
    const command = program.command(name).description(definition.about);
    for (const [syntax, about] of definition.arguments ?? []) command.argument(syntax, about);
    for (const option of definition.options ?? []) {
      command.addOption(typeof option === "string" ? shared[option]() : option);
    }
    warnOfRepeats(command);
    command.addHelpText("after", ["", "Examples:", ...examples].join("\n"));
    command.action(async (...args) => (await definition.load()).default(...(args as never[])));
  }
  return program;
}
