// Stand-ins for the solver: one that enumerates, and wrappers that delay, record or fail.
import { activity } from "../../src-core/model/integer-problem.ts";
import { costAt } from "../../src-core/oracle/ledger.ts";
import { createLocalOracle } from "../../src-core/oracle/local-oracle.ts";
import { seededRandom } from "./random-models.ts";

function feasibleSolutions({ lower, upper, constraints, objectives }) {
  let all = [[]];
  lower.forEach((from, j) => {
    const choices = Array.from({ length: upper[j] - from + 1 }, (_, i) => from + i);
    all = all.flatMap((x) => choices.map((value) => [...x, value]));
  });
  return all
    .filter((x) =>
      constraints.every((row) => activity(row, x) >= row.lower && activity(row, x) <= row.upper)
    )
    .map((x) => ({ x, point: objectives.map((row) => activity(row, x)) }));
}

/** For small feasible models with finite bounds. It breaks ties at random, as a solver may. */
export function enumeratingOracle(problem) {
  const solutions = feasibleSolutions(problem);
  const random = seededRandom(0);
  /** A subproblem's solutions, each as a claimed optimum, the cheapest first. */
  const ranked = ({ weights, limits, direction, pieces }) =>
    solutions
      .filter(({ point }) => !direction && point.every((level, k) => level <= limits[k]))
      .map(({ x, point }) => ({
        status: "optimal",
        values: Float64Array.from(x),
        dualBound: costAt({ weights, pieces }, point),
      }))
      .sort((a, b) => Number(a.dualBound - b.dualBound));
  const answer = ({ subproblem }) => {
    const all = ranked(subproblem);
    const best = all.filter(({ dualBound }) => dualBound === all[0].dualBound);
    return best.length > 0 ? random.pick(best) : { status: "infeasible" };
  };
  return { concurrency: 1, ranked, solve: (query) => Promise.resolve(answer(query)), close() {} };
}

/** Takes several queries at once, and answers each after a random number of microtasks. */
export function outOfOrder(createOracle, concurrency, seed) {
  return async (problem) => {
    const inner = await createOracle(problem);
    const random = seededRandom(seed);
    const solve = async (query) => {
      const answer = inner.solve(query);
      answer.catch(() => {});
      for (let ticks = random.integer(0, 30); ticks > 0; ticks--) await undefined;
      return answer;
    };
    return { ...inner, concurrency, solve };
  };
}

/** Lets `fault` answer the calls, counted from 1, that `isFaulty` picks. */
export function failing(isFaulty, fault, createOracle = enumeratingOracle) {
  return async (problem) => {
    const inner = await createOracle(problem);
    let calls = 0;
    const solve = async (query) => {
      const call = ++calls;
      const truth = await inner.solve(query);
      return isFaulty(call) ? fault({ truth, query, inner }) : truth;
    };
    return { ...inner, solve };
  };
}

/** The real solver, with a log of its queries and answers. */
export function recording() {
  const log = [];
  const record = ({ truth, query }) => {
    log.push({ query, answer: truth });
    return truth;
  };
  return { log, createOracle: failing(() => true, record, createLocalOracle) };
}
