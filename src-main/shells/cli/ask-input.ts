import type { Question } from "../../../src-core/frontier/answer.ts";
import { quote } from "../../../src-core/input-error.ts";
import { readNumber } from "../../../src-core/methods/options.ts";
import type { LinearExpression, Model } from "../../../src-core/model/model.ts";
import type { InquirySettings } from "../../../src-core/queries/inquiry.ts";
import { readQuestion } from "../../questions/read-question.ts";
import { type Answered, startInquiry } from "../../questions/start-inquiry.ts";
import type { RunRequest } from "../../runs/run-request.ts";
import { pooledSolvers } from "../../runs/solver-pool.ts";
import { SolverThreads } from "../../runs/solver-threads.ts";
import { answerText, soundingText } from "./answer-text.ts";
import { type Arguments, UsageError } from "./arguments.ts";
import { loadInput } from "./source-flags.ts";
import { drawLine, onInterrupt, print, printJson, warn } from "./terminal.ts";

type Request = RunRequest & { workers: number };

/** With a project, what it knows is used, and the answer joins its history. */
export async function askInput(
  args: Arguments,
  request: Request,
  questionFor: (model: Model) => Question,
): Promise<void> {
  const { path, isProject, source } = await loadInput(args);
  for (const notice of source.notices) await warn(`Note: ${notice}`);
  const question = questionFor(source.model), posed = await readQuestion(source, question);
  const projectPath = args.text("save") ?? (isProject ? path : undefined);
  const ask = (known: Partial<InquirySettings> = {}): Promise<Answered> =>
    askOnThreads(source.model, posed, { ...request, ...known });
  const { answer } =
    await (projectPath === undefined
      ? ask()
      : (await import("./into-project.ts")).askIntoProject(source, projectPath, question, ask));
  await (args.has("json") ? printJson(answer) : print(answerText(question, answer)));
}

export function readTargets(pairs: readonly string[], { objectives }: Model): (number | null)[] {
  const targets: (number | null)[] = objectives.map(() => null);
  for (const pair of pairs) {
    const [, written = "", text = ""] = /^(.*)=([^=]*)$/s.exec(pair) ?? [], name = written.trim();
    if (name === "" || Number.isNaN(readNumber(text))) {
      throw new UsageError(`--target: expected NAME=NUMBER, found ${quote(pair)}`);
    }
    const exact = objectives.findIndex((goal) => goal.name === name);
    const k = exact >= 0
      ? exact
      : objectives.findIndex((goal) =>
        [goal.name, goal.label].some((known) => known?.toLowerCase() === name.toLowerCase())
      );
    if (k < 0) {
      const names = objectives.map(({ name }) => quote(name)).join(", ");
      throw new UsageError(`--target: expected one of ${names}, found ${quote(name)}`);
    }
    if (targets[k] !== null) throw new UsageError(`--target: ${quote(name)} has two targets`);
    targets[k] = readNumber(text);
  }
  return targets;
}

async function askOnThreads(
  model: Model,
  question: Question<LinearExpression>,
  { workers, ...settings }: Request & Partial<InquirySettings>,
): Promise<Answered> {
  const threads = new SolverThreads();
  const { inquiry, answered } = startInquiry(
    model,
    question,
    { ...settings, ...pooledSolvers(workers, threads) },
    // Formatting the first number holds up the solvers' next tasks, so it is done only to be seen.
    (sounding) => Deno.stderr.isTerminal() && drawLine(soundingText(sounding)),
  );
  onInterrupt(() => inquiry.stop());
  try {
    return await answered;
  } finally {
    drawLine("");
    threads.close();
  }
}
