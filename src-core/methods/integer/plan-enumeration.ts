// For many objectives and few variables. Zones multiply with every objective, so that 35 points in
// twelve need thousands of solves, while the variables' values are soon counted through.
//
// Whatever dominates a solution has a smaller sum of objectives. Taken in the order of that sum, a
// solution is therefore efficient unless one that was already reported is as good.
import type { Domain } from "../../model/integer-problem.ts";
import type { CheckedOracle } from "../../oracle/checked-oracle.ts";
import type { Solution } from "../../oracle/ledger.ts";
import { Verifier } from "../../oracle/verifier.ts";
import type { CheckpointReader } from "../checkpoint/reader.ts";
import type { CheckpointWriter } from "../checkpoint/writer.ts";
import type { Method } from "../method.ts";
import { refuseUnlessLinearInteger } from "./scalarisation.ts";

const MOST_PLANS = 2 ** 20;
const PAUSE_EVERY_MS = 20;

export const planEnumeration: Method = {
  name: "plan-enumeration",
  summary: "Tries every combination of the variables' values.",
  scope: "integer variables with at most 2^20 combinations, any number of objectives",
  options: {},
  resumes: true,

  refusal(model) {
    const ends = model.variables.map(({ lower, upper }) => [Math.ceil(lower), Math.floor(upper)]);
    const plans = ends.reduce((count, [lower, upper]) => count * Math.max(0, upper - lower + 1), 1);
    return refuseUnlessLinearInteger(model) ??
      (plans <= MOST_PLANS && ends.flat().every(Number.isSafeInteger)
        ? undefined
        : "it needs bounds below 2^53 that allow at most 2^20 combinations of values");
  },

  async run({ oracle, report, track, memory }) {
    const { problem } = oracle, verifier = new Verifier(problem);
    const count = problem.lower.reduce((n, lower, j) => n * (problem.upper[j] - lower + 1), 1);
    const recalled = memory?.recall((from) => readState(from, count));
    // This is where an infeasible model shows.
    if (!recalled) await oracle.minimizeFeasible(oracle.anySolution());
    const state = recalled ?? { tried: 0, feasible: [], efficient: [] };
    const { feasible, efficient } = state;
    let done = 0;
    for (const solution of efficient) report(solution);
    memory?.keep((to) => writeState(to, { ...state, feasible: feasible.slice(done) }));

    await repeat(oracle, count - state.tried, () => {
      const plan = state.tried++, point = verifier.verify(valuesOf(problem, plan))?.point;
      if (point) feasible.push({ plan, sum: point.reduce((a, b) => a + b) });
    });
    feasible.sort((a, b) => a.sum < b.sum ? -1 : +(a.sum > b.sum));

    const { limits } = oracle.anySolution();
    track({
      regions: () => [{ lower: limits.map(() => -Infinity), upper: limits }],
      progress: () => done / feasible.length,
    });
    await repeat(oracle, feasible.length, () => {
      const solution = verifier.verify(valuesOf(problem, feasible[done].plan));
      if (solution && report(solution)) efficient.push(solution);
      done++;
    });
  },
};

/** How many plans were tried, those of them that have yet to be compared, and those that won. */
type State = { tried: number; feasible: { plan: number; sum: bigint }[]; efficient: Solution[] };

function writeState(to: CheckpointWriter, { tried, feasible, efficient }: State): void {
  to.count(tried);
  to.list(feasible, ({ plan, sum }) => {
    to.count(plan);
    to.level(sum);
  });
  to.solutions(efficient);
}

function readState(from: CheckpointReader<Solution>, count: number): State {
  const tried = from.count(count + 1);
  const feasible = from.list(() => ({ plan: from.count(tried), sum: from.whole() }));
  return { tried, feasible, efficient: from.solutions() };
}

/** The plan's digits, with each variable's number of values as the base. */
function valuesOf({ lower, upper }: Domain, plan: number): Float64Array {
  const values = new Float64Array(lower.length);
  for (let j = 0, rest = plan; j < values.length; j++) {
    const base = upper[j] - lower[j] + 1;
    values[j] = lower[j] + rest % base;
    rest = Math.floor(rest / base);
  }
  return values;
}

async function repeat(
  oracle: CheckedOracle,
  count: number,
  step: () => void,
): Promise<void> {
  for (let turn = 0; turn < count;) {
    const pauseAt = performance.now() + PAUSE_EVERY_MS;
    do step(); while (++turn < count && performance.now() < pauseAt);
    if (turn < count) await oracle.pause();
  }
}
