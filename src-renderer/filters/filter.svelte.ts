import * as z from "zod/mini";
import {
  DECISION_TESTS,
  type DecisionLimit,
  isLimiting,
  MOST_DECISION_LIMITS,
  type Part,
  type Range,
} from "../../src-core/frontier/limits.ts";
import { desk, Remembered } from "../desk/desk.svelte.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import type { Choice, Piece } from "../explore/options.ts";
import { goalLabel } from "../ui/words.ts";
import { DecisionMatches } from "./decision-matches.svelte.ts";
import { allowedMask, indicesOf, isWithin, passingPart, sieve } from "./sieve.ts";
import { decisionLimitText, rangeText } from "./wording.ts";

export type { Range };
type Limit = { goal: string; min?: number; max?: number };

/** A place that is computed from a limit may miss it by this share of its stretch. */
const SHARE_ROUNDING = 1e-9;

const end = z.optional(z.number());
const limits = new Remembered<Limit[]>(
  "limits",
  z.array(z.object({ goal: z.string(), min: end, max: end })),
  [],
);
const decisionLimits = new Remembered<DecisionLimit[]>(
  "decisionLimits",
  z.array(z.object({ name: z.string(), test: z.enum(DECISION_TESTS), amount: z.number() }))
    .check(z.maxLength(MOST_DECISION_LIMITS)),
  [],
);

/** Which options the user still considers. Make it in a component. */
export class Filter {
  /** By goal. */
  readonly ranges: Range[] = $derived.by(() =>
    this.view.goals.map(({ name }) => {
      const { min = -Infinity, max = Infinity } = limits.value.find(({ goal }) => goal === name) ??
        {};
      return { min, max };
    })
  );
  readonly decisions: DecisionLimit[] = $derived(decisionLimits.value);
  readonly matches: DecisionMatches = new DecisionMatches(() => this.decisions);
  readonly isActive: boolean = $derived(this.ranges.some(isLimiting) || this.decisions.length > 0);

  readonly #allowedMask: Uint8Array = $derived.by(() =>
    allowedMask(this.view.pieces, this.matches.allowed)
  );
  /** By piece, 1 if any of it passes. */
  readonly mask: Uint8Array = $derived.by(() =>
    sieve(this.view, this.ranges, this.matches.allowed, this.#allowedMask)
  );
  /** The places of the pieces that pass. */
  readonly indices: Uint32Array = $derived(indicesOf(this.mask));
  readonly kept: Piece[] = $derived.by(() => {
    const { view: { pieces }, indices } = this;
    if (indices.length === pieces.length) return pieces;
    const kept = new Array<Piece>(indices.length);
    for (let i = 0; i < indices.length; i++) kept[i] = pieces[indices[i]];
    return kept;
  });

  constructor(private readonly view: Exploration) {}

  /** The shares of the way along a piece between which it passes. */
  spanOn(piece: Piece): Part | undefined {
    return passingPart(piece, this.ranges, this.matches.allowed);
  }

  /** A pick that is not on the frontier shown is judged by its goals alone. */
  passes({ piece, share, values }: Choice): boolean {
    if (!piece) return isWithin(values, this.ranges);
    const span = this.spanOn(piece);
    return !!span && share >= span[0] - SHARE_ROUNDING && share <= span[1] + SHARE_ROUNDING;
  }

  /** During a drag. End with `setRange`. */
  showRange(k: number, range: Range): void {
    limits.show(this.#limitsWith(k, range));
  }

  setRange(k: number, range: Range): void {
    const { goals, scales } = this.view, name = goalLabel(goals[k]);
    const label = isLimiting(range)
      ? `Kept ${name} ${rangeText(range, scales[k].format)}`
      : `Lifted the limit on ${name}`;
    limits.set(this.#limitsWith(k, range), { label, topic: `limit ${k}` });
  }

  /** It replaces a like limit on the same decision, and "in" replaces "out". */
  limitDecision(limit: DecisionLimit): void {
    const kind = ({ test }: DecisionLimit): string => test === "out" ? "in" : test;
    const others = this.decisions.filter((other) =>
      other.name !== limit.name || kind(other) !== kind(limit)
    );
    const label = `Kept plans where ${decisionLimitText(limit)}`;
    decisionLimits.set([...others, limit], { label });
  }

  liftDecisions(lifted: readonly DecisionLimit[]): void {
    const label = lifted.length === 1
      ? `Lifted the limit that ${decisionLimitText(lifted[0])}`
      : "Lifted the limits on decisions";
    decisionLimits.set(this.decisions.filter((limit) => !lifted.includes(limit)), { label });
  }

  clear(): void {
    limits.show([]);
    decisionLimits.show([]);
    desk.keep([limits.key, decisionLimits.key], { label: "Cleared the filters" });
  }

  #limitsWith(k: number, range: Range): Limit[] {
    const goal = this.view.goals[k].name;
    const [min, max] = [range.min, range.max].map((end) => Number.isFinite(end) ? end : undefined);
    const others = limits.value.filter((limit) => limit.goal !== goal);
    return isLimiting(range) ? [...others, { goal, min, max }] : others;
  }
}
