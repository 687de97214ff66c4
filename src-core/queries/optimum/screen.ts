// Where along a front could a solution that meets a cap be efficient? The kernel sweeps the capped
// model against the front, raised a little. Where it finds nothing, all such solutions are dominated.
import { Envelope } from "../../frontier/envelope.ts";
import { ParetoTree } from "../../frontier/pareto-tree/mod.ts";
import type { Proof } from "../../methods/mixed/front-sweep/proof.ts";
import { merged, type Span, spansOf } from "../../methods/mixed/front-sweep/stretches.ts";
import { workLoop } from "../../methods/work-loop.ts";
import type { CheckedFloatOracle } from "../../oracle/float/checked-oracle.ts";
import type { Edge } from "../../oracle/float/front.ts";
import type { SidedRow } from "../../oracle/float/problem.ts";

const SLICE_SECONDS = 0.25;
/** A span that one tree cannot screen in this time, times the rounds so far, is tried again. */
const PATIENCE_SECONDS = 2;
const SPANS_PER_WORKER = 2;
/** In multiples of the proof's rough margin: how far the front is raised, and what of that is proven. */
const CLEARANCE = { raised: 3, proven: 2 };

/** The parts of the spans that stay open. More `slack` makes the search quicker, and them wider. */
export async function screen(
  oracle: CheckedFloatOracle,
  proof: Proof,
  spans: readonly Span[],
  cap: SidedRow,
  slack: number,
): Promise<Span[]> {
  if (!oracle.offersSweeps) return [...spans];
  const { frame } = proof, open: Span[] = [];
  const lift = frame.units.map((unit) => unit * (slack + CLEARANCE.raised * frame.rough));
  const waiting = divided(spans, SPANS_PER_WORKER * oracle.concurrency);
  let patience = PATIENCE_SECONDS;

  async function sweep({ from, to }: Span): Promise<void> {
    const known = proof.known({ from, to }).map((level, at) => level + lift[at % 2]);
    const envelope = proof.envelope({ from, to });
    const request = { frame, from, to, slack, cap, known, slice: SLICE_SECONDS, patience };
    const swept = await oracle.sweep({ ...request, takesChords: true });
    if (!swept) return void open.push({ from, to });
    const { edges, reached, doubtful } = swept;
    if (reached === from) patience *= 2;
    if (reached < to) waiting.push({ from: reached, to });
    open.push(...spansOf(doubtful));
    const depth = slack + CLEARANCE.proven * frame.rough;
    open.push(...nearPlaces(proof, envelope, edges, { from, to: reached }, depth));
  }

  await workLoop(oracle.concurrency, () => {
    const span = waiting.pop();
    return span && (() => sweep(span));
  });
  return merged(open);
}

function divided(spans: readonly Span[], count: number): Span[] {
  const longest = spans.reduce((sum, { from, to }) => sum + to - from, 0) / count;
  return spans.flatMap(({ from, to }) => {
    const parts = Math.max(1, Math.round((to - from) / longest) || 1);
    const at = (part: number): number => part === parts ? to : from + (to - from) * part / parts;
    return Array.from({ length: parts }, (_, part) => ({ from: at(part), to: at(part + 1) }));
  });
}

/** Where what the edges dominate comes within a height of the envelope. */
function nearPlaces(
  { front, diagonal }: Proof,
  envelope: Envelope,
  edges: readonly Edge[],
  { from, to }: Span,
  height: number,
): Span[] {
  if (edges.length === 0) return [];
  const capped = new ParetoTree<undefined>(front.tolerance);
  for (const edge of edges) capped.insert(edge.from.point, edge.to.point, undefined);
  const behind = new Envelope(capped, diagonal, from, to);
  const places = [from, to, ...envelope.places, ...behind.places]
    .filter((place) => place >= from && place <= to).sort((a, b) => a - b);
  const gaps = places.map((place) => behind.heightAt(place) - envelope.heightAt(place) - height);
  return places.slice(1).flatMap((east, i) => {
    const [west, before, after] = [places[i], gaps[i], gaps[i + 1]];
    if (before > 0 && after > 0) return [];
    const crossing = west + (east - west) * before / (before - after);
    return [{ from: before > 0 ? crossing : west, to: after > 0 ? crossing : east }];
  });
}
