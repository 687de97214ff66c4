// Branch and bound in which every box is discarded by a bound that we recomputed. It has no cuts and
// no warm starts: it is for the mixed programs on which HiGHS's own search cannot be trusted.
import { GUIDE_INTEGRALITY, OPTIMALITY_GAP } from "../../tolerances.ts";
import type { Answer } from "../oracle.ts";
import type { HighsSession } from "./highs-session.ts";
import type { Incumbent } from "./incumbent.ts";
import { solveLinear } from "./linear.ts";
import { type FloatProgram, hasFreeIntegers, sliceAt } from "./program.ts";

type Node = { readonly box: FloatProgram; readonly bound: number; readonly unlimitedDepth: number };

/** Branching need not end while a variable has no bound, so give up after this many levels. */
const DEEPEST_UNLIMITED = 200;

const NO_END: Answer = {
  status: "doubt",
  detail: "the search needs finite bounds on the integer variables to finish its proof",
};

/** `isEnough` is asked at each node, and ends the search as if its time were up. */
export function branchAndBound(
  session: HighsSession,
  root: FloatProgram,
  best: Incumbent,
  isEnough?: () => boolean,
): Answer {
  const stack: Node[] = [{ box: root, bound: -Infinity, unlimitedDepth: 0 }];
  const isBeaten = (bound: number): boolean =>
    best.cost !== undefined && bound >= best.cost.value - OPTIMALITY_GAP.linear * best.cost.size;
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (isBeaten(node.bound)) continue;
    if (isEnough?.()) return { status: "time-limit", values: best.values };
    const { box } = node;
    const answer = solveLinear(session, box);
    if (answer.status === "time-limit") return { status: "time-limit", values: best.values };
    if (answer.status === "infeasible") continue;
    if (!hasFreeIntegers(box)) {
      if (answer.status !== "optimal") return answer;
      if (best.offer(answer.values)) continue;
      return { status: "doubt", detail: "the solver's solution breaks a constraint" };
    }
    const relaxed = answer.status === "optimal" ? answer : undefined;
    const bound = relaxed?.dualBound ?? node.bound;
    if (isBeaten(bound)) continue;
    const { variable, distance } = leastWhole(box, relaxed?.values);
    if (relaxed && distance <= GUIDE_INTEGRALITY) {
      const slice = solveLinear(session, sliceAt(box, relaxed.values));
      if (slice.status === "optimal") best.offer(slice.values);
    }
    const isLimited = Number.isSafeInteger(box.upper[variable] - box.lower[variable]);
    const unlimitedDepth = node.unlimitedDepth + (isLimited ? 0 : 1);
    const parts = split(box, variable, relaxed?.values[variable]);
    if (isBeaten(bound)) continue;
    if (!parts || unlimitedDepth > DEEPEST_UNLIMITED) return NO_END;
    for (const part of parts) stack.push({ box: part, bound, unlimitedDepth });
  }
  if (!best.values || !best.cost) return { status: "infeasible" };
  return { status: "optimal", values: best.values, dualBound: best.cost.value };
}

/** The free integer variable that lies farthest from a whole number. */
function leastWhole(
  { lower, upper, integer }: FloatProgram,
  values?: Float64Array,
): { variable: number; distance: number } {
  let worst = { variable: -1, distance: -1 };
  integer.forEach((isInteger, variable) => {
    if (!isInteger || lower[variable] === upper[variable]) return;
    const value = values?.[variable] ?? 0;
    const distance = Math.abs(value - Math.round(value));
    if (distance > worst.distance) worst = { variable, distance };
  });
  return worst;
}

/** Parts that lose no whole value, the nearest last. Undefined beyond what floats can count. */
function split(box: FloatProgram, j: number, near: number | undefined): FloatProgram[] | undefined {
  const [lower, upper] = [box.lower[j], box.upper[j]];
  const middle = Number.isFinite(lower + upper) ? (lower + upper) / 2 : 0;
  const value = Math.min(upper, Math.max(lower, near ?? middle));
  const below = Math.floor(value);
  if (!Number.isSafeInteger(Math.abs(below) + 1)) return undefined;
  const halves = [[lower, below], [below + 1, upper]];
  const ranges = value === below
    ? [[lower, value - 1], [value + 1, upper], [value, value]]
    : value - below < 0.5
    ? halves.reverse()
    : halves;
  return ranges.filter(([from, to]) => from <= to).map(([from, to]) => ({
    ...box,
    lower: box.lower.with(j, from),
    upper: box.upper.with(j, to),
  }));
}
