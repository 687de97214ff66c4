import { untrack } from "svelte";
import type { Question } from "../../src-core/frontier/answer.ts";
import { styledGoal } from "../../src-core/frontier/goal-style.ts";
import type { Point, Region } from "../../src-core/frontier/result.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import type { ReplyOf } from "../../src-main/api/contract.ts";
import type { AnswerView } from "../../src-main/api/views.ts";
import { goalStyles } from "../desk/settings.ts";
import { askedShare, nextPercent } from "../../src-core/frontier/enclosure/precision.ts";
import { refinableRunId } from "../enclosure/refine.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { idOf, optionName } from "../explore/options.ts";
import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import { solveRequest, willEnclose } from "../project/solve-settings.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";
import { type Drafts, emptyDrafts } from "./drafts.ts";
import { type Flag, flagsOf } from "./flags.ts";
import { topicsFor } from "./topics.ts";
import { plainNumber } from "./wording.ts";

export type Topic = Question["kind"] | "closer";

/** The option that steering starts from. */
export type Base = { name: string; values: number[]; solution(): Promise<Point["solution"]> };

/** The state of the questions panel, and what it puts on the plot. Make it in a component. */
export class Asking {
  isOpen: boolean = $state(false);
  /** Whose form is shown, unless an answer is. */
  topic: Topic | undefined = $state();
  shown: AnswerView & { id: number } | undefined = $state.raw();
  /** Which of the answer's other options is shown in place of its own. */
  other: number | undefined = $state();
  drafts: Drafts = $state(emptyDrafts([]));
  prepared: ReplyOf<"prepareQuestions"> | undefined = $state.raw();
  /** The last answer's option, which need not be on the frontier that is shown. */
  #reached: Point | undefined = $state.raw();

  readonly revisionId: number | undefined = $derived(host.project?.revisionId);
  readonly goals: Goal[] = $derived(
    host.project?.model.summary.objectives.map((goal) => styledGoal(goal, goalStyles.value)) ?? [],
  );
  readonly topics: Topic[] = $derived(host.project ? topicsFor(host.project.model) : []);
  /** If looking closer refines an enclosure: the precision that it has unless another is typed. */
  readonly boxPercent: number | undefined = $derived.by(() => {
    const shown = refinableRunId() === undefined ? undefined : host.run?.outcome?.enclosure;
    if (!shown) return willEnclose() ? 1 : undefined;
    // After a box, the next one is usually drawn within it.
    const asked = host.run?.outcome?.box ? askedShare(shown) : shown.share;
    return nextPercent(asked, this.goals.length, true);
  });
  /** Whether the plot is of the model as it is now. */
  readonly isCurrent: boolean = $derived(!host.run || host.run.revisionId === this.revisionId);
  readonly isDrawing: boolean = $derived(this.isOpen && this.topic === "closer" && !this.shown);
  readonly point: Point | undefined = $derived(
    this.other === undefined ? this.shown?.answer.point : this.shown?.answer.others?.[this.other],
  );

  readonly base: Base | undefined = $derived.by(() => {
    const [selected, reached] = [this.isCurrent ? this.view.selected : undefined, this.#reached];
    if (reached && (!selected || idOf(selected) === idOf(reached))) {
      return {
        name: "the last answer",
        values: reached.values,
        solution: () => Promise.resolve(reached.solution),
      };
    }
    if (!selected?.piece || !host.run) return undefined;
    const { piece, share, pick, values } = selected;
    const place = pick ? { pickId: pick.id } : { runId: host.run.id, key: piece.key, share };
    return {
      name: optionName({ piece, share }),
      values,
      solution: () => call("getSolution", place),
    };
  });

  readonly flags: Flag[] = $derived.by(() => {
    if (!this.isOpen) return [];
    const live = host.inquiry?.sounding.values;
    if (host.inquiry) {
      return live && this.isCurrent ? [{ role: "answer", values: live, label: "Best so far" }] : [];
    }
    const plotted = host.run?.revisionId ?? this.revisionId;
    return this.shown && this.shown.revisionId === plotted ? flagsOf(this.shown, this.point) : [];
  });

  readonly box: Region | undefined = $derived(this.isDrawing ? this.drafts.box : undefined);

  constructor(private readonly view: Exploration) {
    $effect.pre(() => {
      void this.revisionId;
      untrack(() => {
        this.drafts = emptyDrafts(this.goals);
        this.prepared = this.#reached = undefined;
      });
    });
    $effect(() => {
      if (!this.isOpen || this.prepared) return;
      call("prepareQuestions", {}).then((reply) => this.prepared = reply, messages.fail);
    });
  }

  /** A goal's value, with as many decimals as the table has if that is of the same model. */
  readonly format = (goal: number, value: number): string => {
    const isSame = this.isCurrent &&
      (this.shown?.revisionId ?? this.revisionId) === this.revisionId;
    const text = isSame && this.view.pieces.length > 1 ? this.view.scales[goal].format(value) : "";
    return /[1-9]/.test(text) ? text : plainNumber(value);
  };

  /** What the options that are shown reach on a goal. */
  spanOf(goal: number): string | undefined {
    if (!this.isCurrent || !this.view.hasChoice) return undefined;
    const { best, worst, format } = this.view.scales[goal];
    return [best, worst].sort((a, b) => a - b).map((value) => format(value)).join(" to ");
  }

  choose(topic: Topic | undefined): void {
    [this.topic, this.shown] = [topic, undefined];
  }

  async ask(question: Question): Promise<void> {
    const { workers, timeLimit } = solveRequest();
    await this.open((await call("ask", { question, workers, timeLimit })).questionId);
  }

  async open(id: number): Promise<void> {
    this.shown = { id, ...await call("getAnswer", { questionId: id }) };
    this.look(undefined);
  }

  look(other: number | undefined): void {
    this.other = other;
    if (!this.point || this.shown?.revisionId !== this.revisionId) return;
    this.#reached = this.point;
    if (this.isCurrent) this.view.selectValues(this.point.values);
  }
}
