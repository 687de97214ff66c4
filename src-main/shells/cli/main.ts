import { InputError, quote } from "../../../src-core/input-error.ts";
import { UsageError } from "./arguments.ts";
import { print, warn } from "./terminal.ts";

const USAGE = `Frontier Studio finds every efficient trade-off between conflicting goals.

  frontier open [FILE] [--no-window]   the app; --no-window only prints its address
  frontier solve INPUT                 the frontier of a table, a model or a project
      --method NAME                      chosen for you by default
      --option KEY=VALUE                 a method's variant; may be repeated
      --workers N                        solver threads; all cores by default
      --queue redis://HOST:PORT          solve on that queue's workers instead
      --time-limit SECONDS               stop then, and keep what was found
      --epsilon 1%|AMOUNT                stop once every missing point is this close to one found;
                                         for an enclosure, its width (1%). A project's is refined.
      --save P.frontier                  store the run in a project
      --out F.csv|F.xlsx|F.json          export the frontier with its decisions
  frontier weights INPUT               the points that some weighting selects, with their weights;
                                       takes --method, --option, --workers and --time-limit
  frontier optimize INPUT --minimize|--maximize "EXPRESSION"
                                       the best efficient solution by a linear expression
  frontier prefer INPUT --target NAME=VALUE...
                                       the efficient solution that comes closest to the targets;
                                       both take --option, --workers, --time-limit and --save
  frontier show P.frontier [--out F]   the latest stored result
  frontier resume P.frontier           continue it, after Ctrl+C, a time limit or a crash;
                                       takes --workers, --time-limit, --epsilon and --out
  frontier report P.frontier --out F.html [--title TEXT]
                                       the choice, its reasons and what was proved, as one file
  frontier convert INPUT --out F       write a model as .lp or .mps, or a table's as .mod
  frontier check INPUT                 a model's class and size, and the method for it
  frontier methods                     the methods and their options
  frontier worker --queue redis://HOST:PORT [--workers N]
                                       lend this machine's cores to the runs on a queue;
                                       its password goes in FRONTIER_QUEUE_PASSWORD

A model is a .mod, .lp, .mps, .mop, .vlp or .mof.json file.
      --data FILE                        .dat, CSV or .xlsx data for a .mod; may be repeated
A table is a CSV file or a workbook with one candidate a row.
      --maximize COLUMN                  a goal: the column's total over the chosen rows
      --minimize COLUMN
      --limit "COLUMN<=NUMBER"           also >= and =; "count" counts the chosen rows
      --decide yes-no|one|whole|share    what is decided for each row; yes-no by default
      --leave-out ROW, --keep ROW        a row that is no candidate, or is one after all
      --sheet NAME, --header-row N, --name-column COLUMN, --decimal .|, --encoding NAME
                                         how to read it, where the file leaves doubt

With --json, all but open and worker print one JSON object.
Exit status: 0 for any result, 2 for bad input or usage, 1 for our own fault.`;

type Command = (words: string[]) => Promise<void>;

// Loaded on demand, so that no command waits for another's libraries.
const COMMANDS = new Map<string, () => Promise<Command>>([
  ["open", async () => (await import("./open.ts")).open],
  ["solve", async () => (await import("./solve.ts")).solve],
  ["weights", async () => (await import("./weights.ts")).weights],
  ["optimize", async () => (await import("./ask.ts")).optimize],
  ["prefer", async () => (await import("./ask.ts")).prefer],
  ["show", async () => (await import("./show.ts")).show],
  ["resume", async () => (await import("./resume.ts")).resume],
  ["report", async () => (await import("./report.ts")).report],
  ["convert", async () => (await import("./convert.ts")).convert],
  ["check", async () => (await import("./check.ts")).check],
  ["methods", async () => (await import("./methods.ts")).methods],
  ["worker", async () => (await import("./worker.ts")).worker],
]);

async function run([name, ...words]: string[]): Promise<void> {
  if (name === "help" || [name, ...words].some((word) => word === "--help" || word === "-h")) {
    return await print(USAGE);
  }
  if (name === "--version") {
    const { APP_FOLDER } = await import("../../locations.ts");
    const manifest = Deno.readTextFileSync(`${APP_FOLDER}/package.json`);
    return await print(JSON.parse(manifest).version);
  }
  const load = COMMANDS.get(name);
  if (!load) {
    const found = name === undefined ? "nothing" : quote(name);
    throw new UsageError(`expected a command (${[...COMMANDS.keys()].join(", ")}), found ${found}`);
  }
  await (await load())(words);
}

async function report(error: unknown): Promise<number> {
  if (!(error instanceof InputError)) {
    await warn(`frontier: internal error: ${error instanceof Error ? error.stack : error}`);
    return 1;
  }
  const hint = error instanceof UsageError ? "\nSee frontier --help." : "";
  await warn(`frontier: ${withoutPasswords(error.message)}${hint}`);
  return 2;
}

/** A queue's URL in the wrong place is quoted like any other word, perhaps cut short before its @. */
function withoutPasswords(message: string): string {
  return message.replace(/(rediss?:\/+).*[@…]/gi, "$1…");
}

/** A launcher that is killed outright cannot pass that on, and we would solve on unseen. */
function followLauncher(): void {
  const launcher = Deno.ppid;
  setInterval(() => Deno.ppid !== launcher && Deno.exit(1), 100);
}

followLauncher();
Deno.exit(await run(Deno.args).then(() => 0, report));
