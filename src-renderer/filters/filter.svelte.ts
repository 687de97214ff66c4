import * as z from "zod/mini";
import { Remembered } from "../desk/desk.svelte.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import type { Piece } from "../explore/options.ts";
import { goalLabel } from "../ui/words.ts";

/** An end that is infinite does not limit. */
export type Range = { min: number; max: number };
type Limit = { goal: string; min?: number; max?: number };

const end = z.optional(z.number());
const limits = new Remembered<Limit[]>(
  "limits",
  z.array(z.object({ goal: z.string(), min: end, max: end })),
  [],
);

/** Which options the user still considers. */
export class Filter {
  /** By goal. */
  readonly ranges: Range[] = $derived.by(() =>
    this.view.goals.map(({ name }) => {
      const { min = -Infinity, max = Infinity } = limits.value.find(({ goal }) => goal === name) ??
        {};
      return { min, max };
    })
  );
  readonly isActive: boolean = $derived(
    this.ranges.some(({ min, max }) => min > -Infinity || max < Infinity),
  );

  /** By piece, 1 if any of it passes. */
  readonly mask: Uint8Array = $derived.by(() => {
    const { pieces, columns, hasStretches } = this.view;
    if (hasStretches) {
      return Uint8Array.from(pieces, (piece) => +(this.spanOn(piece) !== undefined));
    }
    const mask = new Uint8Array(pieces.length).fill(1);
    this.ranges.forEach(({ min, max }, k) => {
      if (min === -Infinity && max === Infinity) return;
      for (let i = 0, column = columns[k]; i < mask.length; i++) {
        if (column[i] < min || column[i] > max) mask[i] = 0;
      }
    });
    return mask;
  });
  readonly kept: Piece[] = $derived.by(() => {
    const { view: { pieces }, mask } = this;
    return this.isActive ? pieces.filter((_, i) => mask[i]) : pieces;
  });

  constructor(private readonly view: Exploration) {}

  /** The shares of the way along a piece between which it passes. */
  spanOn({ values, segment }: Piece): [from: number, to: number] | undefined {
    let [from, to] = [0, 1];
    for (const [k, { min, max }] of this.ranges.entries()) {
      const run = (segment?.to.values[k] ?? values[k]) - values[k];
      if (run === 0 && (values[k] < min || values[k] > max)) return undefined;
      if (run === 0) continue;
      const ends = [(min - values[k]) / run, (max - values[k]) / run];
      [from, to] = [Math.max(from, Math.min(...ends)), Math.min(to, Math.max(...ends))];
    }
    return from <= to ? [from, to] : undefined;
  }

  /** During a drag. End with `setRange`. */
  showRange(k: number, range: Range): void {
    limits.show(this.#limitsWith(k, range));
  }

  setRange(k: number, range: Range): void {
    const { goals, scales } = this.view, { format } = scales[k], name = goalLabel(goals[k]);
    const sides = [
      ...range.min > -Infinity ? [`at least ${format(range.min)}`] : [],
      ...range.max < Infinity ? [`at most ${format(range.max)}`] : [],
    ];
    const label = sides.length > 0
      ? `Kept ${name} ${sides.join(" and ")}`
      : `Lifted the limit on ${name}`;
    limits.set(this.#limitsWith(k, range), { label, topic: `limit ${k}` });
  }

  clear(): void {
    limits.set([], { label: "Cleared the filters" });
  }

  #limitsWith(k: number, { min, max }: Range): Limit[] {
    const goal = this.view.goals[k].name,
      finite = (end: number) => Number.isFinite(end) ? end : undefined;
    return [...limits.value.filter((limit) => limit.goal !== goal), {
      goal,
      min: finite(min),
      max: finite(max),
    }];
  }
}
