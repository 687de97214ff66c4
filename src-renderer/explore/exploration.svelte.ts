import { styledGoal, styledScale } from "../../src-core/frontier/goal-style.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import type { PickView } from "../../src-main/api/views.ts";
import { goalStyles, selection } from "../desk/settings.ts";
import { Filter } from "../filters/filter.svelte.ts";
import { host } from "../host/mirror.svelte.ts";
import { goalLabel } from "../ui/words.ts";
import {
  enclosedScale,
  type GoalScale,
  goalScale,
  slidingScale,
} from "../../src-core/frontier/goal-scale.ts";
import {
  type Choice,
  columnsOf,
  endsOf,
  idOf,
  locate,
  numbered,
  type Option,
  optionOn,
  type Piece,
} from "./options.ts";

const NO_FACES: Piece[][] = [];

/** An option that the charts mark with a short label. */
export type Highlight = Option & { label: string };

/** The shown run's options, and the one selection and filter that all views of them share. */
export class Exploration {
  hovered: Option | undefined = $state.raw();
  /** Set by whichever tool for narrowing down is open. */
  highlights: Highlight[] = $state.raw([]);
  /** By piece, 0 for those that such a tool has ruled out. The charts fade them like filtered ones. */
  running: Uint8Array | undefined = $state.raw();
  readonly filter: Filter = new Filter(this);

  /** As text, so that a change to the project that keeps the goals recomputes nothing. */
  readonly #goalsText: string = $derived(
    JSON.stringify(host.run?.goals ?? host.project?.model.summary.objectives ?? []),
  );
  /** Without the user's labels. */
  readonly plainGoals: Goal[] = $derived(JSON.parse(this.#goalsText));
  readonly goals: Goal[] = $derived(
    this.plainGoals.map((goal) => styledGoal(goal, goalStyles.value)),
  );
  readonly pieces: Piece[] = $derived(numbered(host.points, host.segments, this.plainGoals));
  /** For each goal, its value on every piece; on a stretch, at its start. */
  readonly columns: Float64Array[] = $derived(columnsOf(this.pieces, this.plainGoals.length));
  readonly hasStretches: boolean = $derived(host.segments.length > 0);
  /** Whether the frontier is bounded, not listed. Its options are then only known to be feasible. */
  readonly isEnclosed: boolean = $derived(
    host.run?.outcome?.enclosure !== undefined || host.run?.aim?.encloses === true,
  );
  readonly hasChoice: boolean = $derived(this.pieces.length > 1 || this.hasStretches);

  /** They index the pieces, so they wait until all of those have arrived. */
  readonly faces: Piece[][] = $derived.by(() => {
    const faces = host.run?.pointCount === this.pieces.length ? host.run.outcome?.faces : undefined;
    return faces?.map((face) => face.map((index) => this.pieces[index])) ?? NO_FACES;
  });

  /** Without the user's number formats. */
  readonly plainScales: GoalScale[] = $derived.by(() => {
    const ends = this.hasStretches ? this.pieces.flatMap(endsOf) : undefined;
    const scale = this.hasStretches || this.faces.length > 0 ? slidingScale : goalScale;
    return this.plainGoals.map((goal, k) => {
      const values = ends?.map((end) => end[k]) ?? this.columns[k];
      if (!this.isEnclosed) return scale(goal, values);
      return enclosedScale(goal, values, host.enclosure?.epsilon[k] ?? Infinity);
    });
  });
  readonly scales: GoalScale[] = $derived(
    this.plainScales.map((scale, k) => styledScale(scale, this.plainGoals[k], goalStyles.value)),
  );

  /** The picks from every run on the shown version of the model. */
  readonly picks: Choice[] = $derived.by(() => {
    const { runs = [], picks = [] } = host.project ?? {};
    const sameModel = runs.filter(({ revisionId }) => revisionId === host.run?.revisionId);
    return picks.filter(({ runId }) => sameModel.some(({ id }) => id === runId))
      .map((pick) => ({ share: 0, values: pick.values, ...locate(this.pieces, pick), pick }));
  });

  /** An enclosure's options are not all there are, so a pick that is none of them need not be beaten. */
  readonly standingPicks: Choice[] = $derived(
    this.picks.filter(({ piece, values }) => piece || (this.isEnclosed && !this.#isBeaten(values))),
  );

  readonly selected: Choice | undefined = $derived.by(() => {
    const wanted = selection.value ?? host.project?.picks.at(-1);
    const picked = wanted && this.picks.findLast((pick) => idOf(pick) === idOf(wanted));
    const option = wanted && this.#find(wanted);
    if (option) return { ...option, pick: picked?.pick };
    if (picked && (picked.pick?.runId === host.run?.id || this.stands(picked))) return picked;
    if (this.hasChoice || this.pieces.length === 0 || host.solving) return undefined;
    return {
      ...optionOn(this.pieces[0], 0),
      pick: this.picks.findLast(({ piece }) => piece)?.pick,
    };
  });

  /** A line for each goal. */
  describe(values: readonly number[]): string[] {
    return this.goals.map((goal, k) => `${goalLabel(goal)}: ${this.scales[k].format(values[k])}`);
  }

  select({ piece, share, values }: Option): void {
    selection.set({ values, key: piece.key, share });
  }

  selectPick({ values, key }: PickView): void {
    selection.set({ values, key });
  }

  selectValues(values: number[]): void {
    selection.set({ values });
  }

  stands({ pick }: Pick<Choice, "pick">): boolean {
    return this.standingPicks.some((choice) => choice.pick?.id === pick?.id);
  }

  #isBeaten(values: readonly number[]): boolean {
    return this.pieces.some((piece) =>
      this.goals.every(({ sense }, k) =>
        sense === "min" ? piece.values[k] <= values[k] : piece.values[k] >= values[k]
      )
    );
  }

  #find(wanted: { values: number[]; key?: number; share?: number }): Option | undefined {
    const piece = this.pieces.find(({ key }) => key === wanted.key);
    const same = piece && optionOn(piece, wanted.share ?? 0);
    return same && idOf(same) === idOf(wanted) ? same : locate(this.pieces, wanted);
  }
}
