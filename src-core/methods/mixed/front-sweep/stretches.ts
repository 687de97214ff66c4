// What is proven along a front: for each stretch of places, how far below the envelope a solution may
// still lie. The envelope only falls, so a depth stays true.
import type { Diagonal, Envelope } from "../../../frontier/envelope.ts";
import type { LevelBox } from "../../method.ts";

export type Span = { readonly from: number; readonly to: number };
/** In one that `isDoubtful`, the tree met numerical trouble. */
export type Stretch = Span & { readonly depth: number; readonly isDoubtful: boolean };

/** The open stretches are covered by about this many boxes at most. */
const MOST_BOXES = 128;

export class Stretches {
  /** From west to east, without gaps. */
  #all: Stretch[];

  constructor(readonly whole: Span, depth: number) {
    this.#all = [{ ...whole, depth, isDoubtful: false }];
  }

  get all(): readonly Stretch[] {
    return this.#all;
  }

  get depth(): number {
    return this.#all.reduce((most, { depth }) => Math.max(most, depth), 0);
  }

  /** Takes back what `all` gave. */
  restore(stretches: readonly Stretch[]): void {
    this.#all = [...stretches];
  }

  /** Zero beyond the two ends, which are optima. */
  depthAt(place: number): number {
    return this.#all.find(({ from, to }) => from <= place && place <= to)?.depth ?? 0;
  }

  /** Records a proof. Returns the length that it improves. */
  prove(span: Span, depth: number): number {
    return this.#change(span, depth, (old) => ({ ...old, depth, isDoubtful: false }));
  }

  /** Records that a proof to this depth failed. */
  doubt(span: Span, depth: number): void {
    this.#change(span, depth, (old) => ({ ...old, isDoubtful: true }));
  }

  /** Together they hold every nondominated point that the front lacks. */
  boxes(envelope: Envelope, diagonal: Diagonal): LevelBox[] {
    const at = (place: number, depth: number = 0): readonly number[] =>
      diagonal.pointAt(place, envelope.heightAt(place) - depth);
    const open = joined(this.#all.filter(({ depth }) => depth > 0), () => true);
    return this.#all.flatMap(({ from, to, depth }) => {
      const run = open.find((run) => run.from <= from && to <= run.to);
      if (!run) return [];
      const width = Math.max(2 * depth, (this.whole.to - this.whole.from) / MOST_BOXES);
      const count = Math.ceil((to - from) / width);
      return Array.from({ length: count }, (_, i) => {
        const [west, east] = [i, i + 1].map((step) => from + (to - from) * step / count);
        return {
          lower: [
            Math.max(at(run.from)[0], at(west, depth)[0]),
            Math.max(at(run.to)[1], at(east, depth)[1]),
          ],
          upper: [at(east)[0], at(west)[1]],
        };
      });
    });
  }

  #change(span: Span, depth: number, changed: (old: Stretch) => Stretch): number {
    let length = 0;
    const parts = this.#all.flatMap((old) => {
      const [from, to] = [Math.max(old.from, span.from), Math.min(old.to, span.to)];
      if (from >= to || old.depth <= depth) return [old];
      length += to - from;
      return [{ ...old, to: from }, changed({ ...old, from, to }), { ...old, from: to }];
    });
    this.#all = joined(
      parts.filter(({ from, to }) => from < to),
      (a, b) => a.depth === b.depth && a.isDoubtful === b.isDoubtful,
    );
    return length;
  }
}

/** From starts and ends in turn, as a sweep reports them. */
export function spansOf(ends: readonly number[]): Span[] {
  return ends.flatMap((from, i) => i % 2 ? [] : [{ from, to: ends[i + 1] }]);
}

/** The parts of some spans that lie outside all of the others. */
export function without<Kind extends Span>(spans: readonly Kind[], others: Iterable<Span>): Kind[] {
  let rest = [...spans];
  for (const other of others) {
    rest = rest.flatMap((span) =>
      other.from >= other.to ? [span] : [
        { ...span, to: Math.min(span.to, other.from) },
        { ...span, from: Math.max(span.from, other.to) },
      ].filter(({ from, to }) => from < to)
    );
  }
  return rest;
}

/** The parts of some spans that lie inside one of the others, which must not overlap. */
export function within<Kind extends Span>(spans: readonly Kind[], others: readonly Span[]): Kind[] {
  return spans.flatMap((span) =>
    others.filter(({ from, to }) => from < span.to && to > span.from).map(({ from, to }) => (
      { ...span, from: Math.max(from, span.from), to: Math.min(to, span.to) }
    ))
  ).filter(({ from, to }) => from <= to);
}

/** Their union, from west to east. Those that lie no more than `gap` apart become one. */
export function merged(spans: readonly Span[], gap: number = 0): Span[] {
  const runs: { from: number; to: number }[] = [];
  for (const { from, to } of spans.toSorted((a, b) => a.from - b.from)) {
    const last = runs.at(-1);
    if (last && from <= last.to + gap) last.to = Math.max(last.to, to);
    else runs.push({ from, to });
  }
  return runs;
}

function joined(
  stretches: readonly Stretch[],
  areAlike: (a: Stretch, b: Stretch) => boolean,
): Stretch[] {
  const runs: Stretch[] = [];
  for (const next of stretches) {
    const last = runs.at(-1);
    if (last?.to === next.from && areAlike(last, next)) {
      runs[runs.length - 1] = { ...last, to: next.to };
    } else runs.push(next);
  }
  return runs;
}
