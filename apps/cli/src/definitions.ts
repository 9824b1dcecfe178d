// Every command's arguments, options and help. A command's code is loaded only when it runs, which keeps start-up quick.

import { Option } from "commander";
import { EXPERIMENT, repeatable, shared } from "./shared-options.ts";

const FLOCK =
  "hand-tuned, a genome file, RUN (its champion), RUN@G (the best of generation G), RUN@3x5 (a cell of its atlas), or RUN@hawks and RUN@hawks:G (the same for another flock that evolved)";
const TRACKS = "a tracker's files (CSV, text or .npy), or a folder of them";
const RUN = "a run file, *.flock";

interface Definition {
  about: string;
  arguments?: [syntax: string, about: string][];
  /** Each is an option that only this command has, or the name of one in shared-options.ts. */
  options?: (Option | keyof typeof shared)[];
  examples: string[];
  load(): Promise<{ default: (...args: never[]) => Promise<void> | void }>;
}

export function definitions(): Record<string, Definition> {
  return {
    evolve: {
      about: "evolve a flock and test it against hand tuning",
      arguments: [["[EXPERIMENT]", `${EXPERIMENT}; by default contest`]],
      options: [
        "out",
        "from",
        "generations",
        "rival",
        "fitness",
        "for",
        "target",
        "stagnation",
        "seed",
        "set",
        "redis",
        "workers",
        "json",
      ],
      examples: [
        "--seed 1 --out first.flock",
        "adaptive --rival first.flock",
        "grand-atlas --for 8h",
        "--from first.flock --set food.patches=3",
      ],
      load: () => import("./commands/evolve.ts"),
    },
    fit: {
      about: "fit a model to the tracks of real animals, and test how well it forecasts them",
      arguments: [
        [
          "<[MODEL] TRACKS...>",
          `${EXPERIMENT}, by default a general model that is scaled to the tracks; then ${TRACKS}`,
        ],
      ],
      options: ["out", "generations", "for", "seed", "set", "redis", "workers", "json"],
      examples: [
        "sheep.csv --out sheep.flock",
        "model.yaml fish.npy --set tracks.fps=30 --set tracks.horizon=0.5",
      ],
      load: () => import("./commands/fit.ts"),
    },
    measure: {
      about: "say what is in a file of tracks, and measure its animals",
      arguments: [["<TRACKS...>", TRACKS]],
      options: [repeatable("--set <tracks.key=value>", "say how to read them; repeatable"), "json"],
      examples: ["sheep.csv", "fish.npy --set tracks.fps=30 --set tracks.scale=0.001"],
      load: () => import("./commands/measure.ts"),
    },
    resume: {
      about: "continue a run; to change its settings, use evolve --from",
      arguments: [["<RUN>", RUN]],
      options: [
        "generations",
        "fitness",
        shared.set().hideHelp(),
        shared.from().hideHelp(),
        new Option("--new-fitness", "go on although the --fitness file has changed"),
        "for",
        "target",
        "stagnation",
        "redis",
        "workers",
        "json",
      ],
      examples: ["first.flock --generations 100"],
      load: () => import("./commands/resume.ts"),
    },
    show: {
      about: "print a run's status, verdict and champion",
      arguments: [["<RUN>", RUN]],
      options: ["json"],
      examples: ["first.flock"],
      load: () => import("./commands/show.ts"),
    },
    compare: {
      about: "play two flocks on test seeds and say which is better",
      arguments: [
        ["<FLOCK>", FLOCK],
        ["[SECOND]", "another flock; by default hand-tuned"],
      ],
      options: ["experiment", "matches", "rival", "fitness", "seed", "set", "workers", "json"],
      examples: ["first.flock", "first.flock first.flock@0 --matches 400"],
      load: () => import("./commands/compare.ts"),
    },
    explain: {
      about: "say which traits of a flock matter, or which forces of a fit",
      arguments: [["<FLOCK>", FLOCK]],
      options: ["experiment", "matches", "rival", "fitness", "seed", "set", "workers", "json"],
      examples: ["first.flock"],
      load: () => import("./commands/explain.ts"),
    },
    race: {
      about:
        "play earlier and later champions against the other flock's, where several flocks evolve",
      arguments: [["<RUN>", RUN]],
      options: [
        new Option(
          "--eras <N>",
          "generations to take champions from; by default 8, and fewer for more than two flocks",
        ),
        new Option("--matches <N>", "matches for each meeting; by default a tenth of test.matches"),
        "fitness",
        "workers",
        "json",
      ],
      examples: ["chase.flock", "chase.flock --eras 12 --matches 40"],
      load: () => import("./commands/race.ts"),
    },
    simulate: {
      about: "play matches and print their measures",
      arguments: [["[EXPERIMENT]", `${EXPERIMENT}; by default the --flock run's own, or contest`]],
      options: [
        repeatable("--flock <FLOCK>", `one flock's genes: ${FLOCK}; repeatable`),
        new Option("--matches <N>", "matches to play, on seeds S, S+1, …").default("1", "1"),
        new Option("--trace <FILE.csv>", "write every position of one match"),
        shared.vary().conflicts("trace"),
        repeatable("--measure <name>", "take and print only this measure; repeatable"),
        new Option("--format <FORMAT>", "text, json, or csv with a row for each mean").conflicts(
          "json",
        ),
        "rival",
        "seed",
        "set",
        "workers",
        "json",
      ],
      examples: [
        "--matches 100",
        "--flock first.flock --seed 7 --trace match.csv",
        "--vary flocks.blue.sight=2..32:5:log --matches 20 --measure health",
        "vicsek --vary vicsek.noise=0..6:13 --matches 10 --format csv > noise.csv",
      ],
      load: () => import("./commands/simulate.ts"),
    },
    replay: {
      about: "watch a run's matches again, or check them against their hashes",
      arguments: [["<RUN>", RUN]],
      options: [
        new Option("--generation <G>", "the generation, counted from 0"),
        new Option(
          "--verify",
          "check without a browser; by default the last generation and the test",
        ),
        new Option("--all", "with --verify, check every generation").conflicts("generation"),
        "port",
        "noOpen",
        "workers",
        "json",
      ],
      examples: ["first.flock --generation 0", "first.flock --verify --all"],
      load: () => import("./commands/replay.ts"),
    },
    view: {
      about: "serve the dashboard for runs, finished or still going",
      arguments: [["[RUN|FOLDER...]", "run files and folders of them; by default this folder"]],
      options: ["port", "noOpen"],
      examples: ["", "first.flock --no-open"],
      load: () => import("./commands/view.ts"),
    },
    report: {
      about: "write a run's dashboard as one HTML file that needs no server",
      arguments: [["<RUN>", RUN]],
      options: [new Option("--out <FILE.html>", "the file to write").makeOptionMandatory()],
      examples: ["first.flock --out first.html"],
      load: () => import("./commands/report.ts"),
    },
    site: {
      about: "write the gallery, the studio and any runs as static files for a web host",
      arguments: [["[RUN...]", "run files to show there too"]],
      options: [new Option("--out <FOLDER>", "the folder to write").makeOptionMandatory()],
      examples: ["--out public", "first.flock --out public"],
      load: () => import("./commands/site.ts"),
    },
    copy: {
      about: "copy a run into one whole file, also while it is running",
      arguments: [
        ["<RUN>", RUN],
        ["<COPY>", "the run file to make"],
      ],
      examples: ["night.flock backup.flock"],
      load: () => import("./commands/copy.ts"),
    },
    export: {
      about: "print a run's data as tidy CSV or JSON",
      arguments: [["<RUN>", `${RUN}; for champion and game, also RUN@G, RUN@3x5 or RUN@hawks`]],
      options: [
        new Option(
          "--table <name>",
          "generations, genomes, alleles, behaviour, atlas, race, fit or champion; or game or experiment, which are always JSON",
        ).makeOptionMandatory(),
        new Option(
          "--format <format>",
          "csv or json; the champion's JSON is a genome file",
        ).default("csv", "csv"),
        new Option("--generation <G>", "only this generation"),
        new Option("--json", "the same as --format json").conflicts("format"),
        "workers",
      ],
      examples: [
        "first.flock --table genomes > genomes.csv",
        "first.flock --table champion --json > champion.json",
        "first.flock --table game > game.json",
      ],
      load: () => import("./commands/export.ts"),
    },
    sweep: {
      about: "evolve every combination of some keys several times, and compare them",
      arguments: [["[EXPERIMENT]", `${EXPERIMENT}; by default contest`]],
      options: [
        shared.vary().makeOptionMandatory(),
        new Option(
          "--out <FOLDER>",
          "for the runs; give it again to continue",
        ).makeOptionMandatory(),
        new Option("--repeats <N>", "runs of each combination; by default 5"),
        "from",
        "generations",
        "stagnation",
        "rival",
        "fitness",
        "seed",
        "set",
        "redis",
        "workers",
        "json",
      ],
      examples: ["contest --vary ga.selection=sus,roulette --repeats 5 --out selection"],
      load: () => import("./commands/sweep.ts"),
    },
    tournament: {
      about: "play every flock against every other, and rank them",
      arguments: [["<FLOCK...>", FLOCK]],
      options: [
        new Option("--out <NAME.tournament.json>", "keep the result for the dashboard"),
        "experiment",
        "matches",
        "rival",
        "fitness",
        "seed",
        "set",
        "workers",
        "json",
      ],
      examples: ["hand-tuned first.flock@0 first.flock --out first.tournament.json"],
      load: () => import("./commands/tournament.ts"),
    },
    worker: {
      about: "play matches for runs on other machines, through Redis",
      options: [
        new Option("--redis <URL>", "the Redis that the runs use").makeOptionMandatory(),
        "workers",
      ],
      examples: ["--redis redis://localhost:6379"],
      load: () => import("./commands/worker.ts"),
    },
    init: {
      about: "print a commented experiment file",
      arguments: [["[PRESET]", "the preset to spell out; by default contest"]],
      options: [new Option("--list", "list the presets instead")],
      examples: ["> mine.yaml", "--list"],
      load: () => import("./commands/init.ts"),
    },
  };
}
