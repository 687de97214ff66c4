// The Frontier Partitioner Algorithm and its variants FPA* and SFPA, for two integer objectives,
// linear or convex quadratic.
// De Santis, Grani and Palagi, "Branching with Hyperplanes in the Criterion Space".
//
// Objectives are counted in steps, so both gaps γ and both cuts ε are 1. The custom weight is
// λ = 1/(R + 1): the paper's equation 2, not the weight printed in its Algorithms 2 and 3, which
// loses points when the gaps differ.
import { isLinear } from "../../model/expression.ts";
import { toFraction } from "../../model/fraction.ts";
import { activityRange, isFiniteLevel, type Level } from "../../model/integer-problem.ts";
import type { Solution } from "../../oracle/ledger.ts";
import { toQuadraticProblem } from "../../oracle/quadratic/problem.ts";
import { type CheckpointReader, expect } from "../checkpoint/reader.ts";
import type { CheckpointWriter } from "../checkpoint/writer.ts";
import type { LevelBox, Method, Reporting } from "../method.ts";
import type { OptionValues } from "../options.ts";
import { workLoop } from "../work-loop.ts";
import {
  individualOptima,
  priorityWeights,
  refuseUnlessInteger,
  refuseUnlessTwoIntegerObjectives,
  secondStage,
  singleObjective,
  type StepOracle,
} from "./scalarisation.ts";

/** All in which a linear and a quadratic model differ. */
type Solver = {
  readonly oracle: StepOracle;
  /** Whether the variables' bounds alone give each objective a least value. */
  readonly isBounded: boolean;
  priorityWeights(primary: number, span: Level): bigint[] | undefined;
};

type Strategy = {
  readonly root: LevelBox;
  /** Finds an efficient solution for a node, and the nodes that hold the rest of its frontier. */
  expand(node: LevelBox): Promise<{ solution: Solution; children: LevelBox[] } | undefined>;
  /** Splits a node without a solve, for a strategy that would otherwise keep only one worker busy. */
  share?(node: LevelBox): LevelBox[];
};

export const frontierPartitioner: Method = {
  name: "frontier-partitioner",
  summary: "Cuts objective space at each efficient point found (De Santis, Grani and Palagi).",
  scope: "integer variables, two linear or convex quadratic objectives",
  options: {
    variant: {
      help:
        "fpa-star sweeps with custom weights, fpa branches, sfpa branches until a sweep is safe",
      default: "fpa-star",
      choices: ["fpa-star", "fpa", "sfpa"],
    },
    sweep: { help: "the objective that a sweep bounds", default: "1", choices: ["1", "2"] },
    refresh: {
      help: "fpa-star: recompute the weight from the latest point",
      default: "true",
      choices: ["true", "false"],
    },
    scalarisation: {
      help: "fpa: how a node is solved",
      default: "weighted",
      choices: ["weighted", "lexicographic"],
    },
    weight: { help: "fpa: the first objective's weight", default: 0.5, min: 0.001, max: 0.999 },
    delta: { help: "sfpa: branch when the weight is at most this", default: 0.001, min: 0, max: 1 },
  },
  resumes: true,

  refusal(model) {
    if (isLinear(model) || model.objectives.length !== 2) {
      return refuseUnlessTwoIntegerObjectives(model);
    }
    const problem = refuseUnlessInteger(model) ?? toQuadraticProblem(model);
    return typeof problem === "string" ? problem : undefined;
  },

  run(search, options) {
    const { oracle } = search, { problem } = oracle;
    return findFrontier(search, {
      oracle,
      isBounded: problem.objectives.every((row) => isFiniteLevel(activityRange(row, problem)[0])),
      priorityWeights: (primary, span) => priorityWeights(oracle, primary, span),
    }, options);
  },

  runQuadratic(search, options) {
    const { oracle } = search;
    return findFrontier(search, {
      oracle,
      isBounded: true,
      priorityWeights: (primary, span) => oracle.priorityWeights(primary, span),
    }, options);
  },
};

async function findFrontier(
  search: Reporting<Solution>,
  solver: Solver,
  options: OptionValues,
): Promise<void> {
  const { oracle } = solver, swept = Number(options.sweep) - 1;
  const isFpa = options.variant === "fpa";
  const state = search.memory?.recall((from) => readState(from, isFpa));
  if (isFpa) {
    // A weighted sum can hide an unbounded objective.
    if (!state && !solver.isBounded) await individualOptima(oracle);
    return partition(search, oracle, fpa(solver, swept, options), swept, [], state);
  }
  const optima = state?.optima ?? await individualOptima(oracle);
  const root = {
    lower: [optima[0].point[0], optima[1].point[1]],
    upper: [optima[1].point[0], optima[0].point[1]],
  };
  const ideal = optima.find(({ point }) => point.every((level, k) => level === root.lower[k]));
  if (ideal) return void search.report(ideal);
  const strategy = options.variant === "sfpa"
    ? sfpa(solver, root, swept, Number(options.delta))
    : fpaStar(solver, root, swept, options.refresh === "true");
  await partition(search, oracle, strategy, swept, optima, state);
}

/** Algorithm 1. */
function fpa(solver: Solver, swept: number, options: OptionValues): Strategy {
  const { oracle } = solver;
  const { numerator, denominator } = toFraction(Number(options.weight));
  return {
    root: { lower: [-Infinity, -Infinity], upper: [Infinity, Infinity] },
    expand: options.scalarisation === "lexicographic"
      ? (node) => sweep(solver, node, swept, node.upper, Infinity)
      : (node) => branch(oracle, node, [numerator, denominator - numerator]),
  };
}

/** Algorithm 2. Only the swept objective is bounded, so no subproblem is infeasible. */
function fpaStar(solver: Solver, root: LevelBox, swept: number, refresh: boolean): Strategy {
  return {
    root,
    async expand(node) {
      const limits = node.upper.with(1 - swept, Infinity);
      const span = extent(root.lower[swept], (refresh ? node : root).upper[swept]);
      return withoutEmpty(await sweep(solver, node, swept, limits, span));
    },
    share(node) {
      const [from, to] = [BigInt(node.lower[swept]), BigInt(node.upper[swept])];
      const middle = from + (to - from) / 2n;
      return [
        { ...node, upper: node.upper.with(swept, middle) },
        { ...node, lower: node.lower.with(swept, middle + 1n) },
      ].filter(hasRoom);
    },
  };
}

/** Algorithm 3. */
function sfpa(solver: Solver, root: LevelBox, swept: number, delta: number): Strategy {
  return {
    root,
    async expand(node) {
      const span = extent(node.lower[swept], node.upper[swept]);
      const step = 1 / (Number(span) + 1) <= delta
        ? branch(solver.oracle, node, [1n, 1n])
        : sweep(solver, node, swept, node.upper, span);
      return withoutEmpty(await step);
    },
  };
}

type Expansion = Awaited<ReturnType<Strategy["expand"]>>;

/** A weighted sum, which leaves a child on either side. */
async function branch(
  oracle: StepOracle,
  node: LevelBox,
  weights: bigint[],
): Promise<Expansion> {
  const solution = await oracle.minimize({ weights, limits: node.upper });
  return solution && { solution, children: [0, 1].map((k) => child(node, solution, k)) };
}

/** Minimises the other objective first and the swept one second, which leaves one child. */
async function sweep(
  { oracle, priorityWeights }: Solver,
  node: LevelBox,
  swept: number,
  limits: readonly Level[],
  span: Level,
): Promise<Expansion> {
  const weights = priorityWeights(1 - swept, span);
  const first = await oracle.minimize(
    weights ? { weights, limits } : singleObjective(1 - swept, limits),
  );
  const solution = first && !weights ? await secondStage(oracle, first) : first;
  return solution && { solution, children: [child(node, solution, swept)] };
}

/** The part of a node that improves objective `k` on an efficient solution (equation 12). */
function child(node: LevelBox, { point }: Solution, k: number): LevelBox {
  return {
    lower: node.lower.with(1 - k, point[1 - k] + 1n),
    upper: node.upper.with(k, point[k] - 1n),
  };
}

/** Expands nodes, the widest first, until none is left. A node stays open while it is solved. */
function partition(
  search: Reporting<Solution>,
  oracle: StepOracle,
  strategy: Strategy,
  swept: number,
  optima: readonly Solution[],
  state?: State,
): Promise<void> {
  const width = (node: LevelBox): number =>
    Number(extent(node.lower[swept], node.upper[swept])) + 1;
  const { found, waiting }: Omit<State, "optima"> = state ??
    { found: [], waiting: [strategy.root] };
  const solving = new Set<LevelBox>();
  for (const solution of found) search.report(solution);
  search.memory?.keep((to) => writeState(to, { optima, found, waiting: [...waiting, ...solving] }));
  let expanded = found.length;
  const regions = (): LevelBox[] => [...waiting, ...solving].filter(hasRoom);
  search.track({
    regions,
    progress: () =>
      Number.isFinite(width(strategy.root))
        ? 1 - regions().reduce((sum, node) => sum + width(node), 0) / width(strategy.root)
        : expanded / (expanded + waiting.length + solving.size),
  });

  return workLoop(oracle, (idle) => {
    if (waiting.length === 0) return undefined;
    const widest = waiting.reduce((a, b) => width(b) > width(a) ? b : a);
    waiting.splice(waiting.indexOf(widest), 1);
    const [node, ...shared] = strategy.share && idle > waiting.length + 1
      ? strategy.share(widest)
      : [widest];
    waiting.push(...shared);
    solving.add(node);
    return async () => {
      const expansion = await strategy.expand(node);
      if (expansion) {
        if (search.report(expansion.solution)) found.push(expansion.solution);
        waiting.push(...expansion.children);
      }
      solving.delete(node);
      expanded++;
    };
  });
}

/** The separate optima, which FPA does without, the efficient solutions, and the open nodes. */
type State = { optima: readonly Solution[]; found: Solution[]; waiting: LevelBox[] };

function writeState(to: CheckpointWriter, { optima, found, waiting }: State): void {
  to.solutions(optima);
  to.solutions(found);
  to.list(waiting, ({ lower, upper }) => to.levels([...lower, ...upper]));
}

function readState(from: CheckpointReader<Solution>, isFpa: boolean): State {
  const [optima, found] = [from.solutions(), from.solutions()];
  expect(optima.length === (isFpa ? 0 : 2));
  const side = (): Level[] => isFpa ? from.levels() : from.wholes();
  return { optima, found, waiting: from.list(() => ({ lower: side(), upper: side() })) };
}

function extent(from: Level, to: Level): Level {
  return isFiniteLevel(from) && isFiniteLevel(to) ? to - from : Infinity;
}

function hasRoom({ lower, upper }: LevelBox): boolean {
  return lower.every((level, k) => level <= upper[k]);
}

function withoutEmpty(expansion: Expansion): Expansion {
  return expansion && { ...expansion, children: expansion.children.filter(hasRoom) };
}
