import { adviceOn, count, type RunSummary, raceSentences } from "@flockwork/analysis";
import type { FlockName, Genes } from "@flockwork/core";
import { gameData } from "@flockwork/ga";
import type { JSX } from "preact";
import { downloadGenome, downloadJson, downloadText } from "../../browser/download.ts";
import { testLabels } from "../../flocks/labels.ts";
import { Command } from "../../ui/command.tsx";
import { Card } from "../../ui/parts.tsx";
import { Verdict } from "../../ui/verdict.tsx";
import type { Tools } from "./tools.ts";
import type { StudioRun } from "./use-search.ts";

interface Props {
  tools: Tools;
  run: StudioRun;
  summary: RunSummary;
  /** The text that the run was made from. */
  text: string;
  /** Puts another text in the editor. */
  onWrite(text: string): void;
}

export function Verdicts({
  run: { experiment },
  summary,
}: Pick<Props, "run" | "summary">): JSX.Element {
  // Only the text of the advice is shown. Its commands need a run file, and a run in the studio has none.
  const notes = adviceOn(experiment, summary).map(({ text }) => text);
  return (
    <section class="card hero" aria-label="The verdict">
      {Object.values(summary.champions).map(
        ({ flock, test }) =>
          test && (
            <Verdict
              key={flock}
              comparison={test}
              experiment={experiment}
              flocks={testLabels(experiment, flock)}
            />
          ),
      )}
      <p class="about">
        The champion is the best genome that the search found. Hand-tuned means the genes that the
        text had when the search began.
      </p>
      <ul class="caveats">
        {[
          ...(summary.races ?? []).flatMap((race) =>
            race.sides.map((side) => raceSentences(race, side)),
          ),
          ...notes,
        ].map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
    </section>
  );
}

export function KeepResult({
  tools,
  run: { experiment },
  summary,
  text,
  onWrite,
}: Props): JSX.Element {
  const champions = Object.values(summary.champions);
  const genes: Record<FlockName, Genes> = Object.fromEntries(
    champions.map((one) => [one.flock, one.genes]),
  );
  const evolved = (): string =>
    champions.reduce((last, one) => tools.withGenes(last, experiment, one.flock, one.genes), text);
  const command = ["evolve", tools.FILE, "--seed", String(experiment.seed)];
  return (
    <Card title="Keep the result">
      <div class="toolbar">
        <button type="button" onClick={() => onWrite(evolved())}>
          Write the champion into the text
        </button>
        <button type="button" onClick={() => downloadText(tools.FILE, text)}>
          Download experiment
        </button>
        <button type="button" onClick={() => downloadText("evolved.yaml", evolved())}>
          Download it with the evolved genes
        </button>
        {champions.map(({ flock, generation, genes }) => (
          <button
            key={flock}
            type="button"
            onClick={() => downloadGenome("genome.json", flock, { generation, genes })}
          >
            Download genome{champions.length > 1 && ` of ${flock}`}
          </button>
        ))}
        <button
          type="button"
          onClick={() => downloadJson("game.json", gameData(experiment, genes))}
        >
          Download for a game
        </button>
      </div>
      <p class="about">
        With the downloaded experiment, this command gives the very same{" "}
        {count(summary.generations, "generation")}. To show that, it prints the same digest, which
        is a fingerprint of every genome and its fitness:{" "}
        <code class="digest">{summary.digest}</code>.
      </p>
      <Command words={[...command, "--generations", String(summary.generations)]} />
      <p class="about">
        This command searches for eight hours, and tries harder whenever progress stalls.
      </p>
      <Command
        words={[
          ...command,
          "--for",
          "8h",
          "--set",
          "ga.generations=null",
          ...(experiment.ga.patience === null && summary.atlas === undefined
            ? ["--set", "ga.patience=40"]
            : []),
        ]}
      />
    </Card>
  );
}
