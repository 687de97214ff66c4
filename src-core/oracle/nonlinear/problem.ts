// A model of any class as a graph, with every objective minimised and every node in a finite range.
import { InputError, quote } from "../../input-error.ts";
import { toFraction, toNumber } from "../../model/fraction.ts";
import type { Model, Variable } from "../../model/model.ts";
import { Compiler } from "../../model/nonlinear/compile.ts";
import { describeNode, describePower } from "../../model/nonlinear/describe.ts";
import { Graph, type Row } from "../../model/nonlinear/graph.ts";
import { magnitude } from "../../model/nonlinear/interval.ts";
import { Ranges } from "../../model/nonlinear/ranges.ts";
import { boundWithinDomains } from "./domains.ts";
import { formulate, type Formulation } from "./formulation.ts";
import { needsOf } from "./outline.ts";

export type NonlinearProblem = Formulation & {
  /** An objective's value for the user is its level times this. */
  readonly signs: readonly (1 | -1)[];
  /** The names of the first objective and the first constraint that are not proven convex. */
  readonly nonconvex: { readonly objective?: string; readonly constraint?: string };
};

/** Of the relaxation, whose dense dictionary takes 8 bytes for each column times each row. */
const MOST_MEMBERS = 6000;
/** Products of two such numbers, and their squares, are still finite. */
const LARGEST_VALUE = 1e60;

const FAULTS = {
  nonnegative: "is not always defined: its argument can be negative",
  positive: "is not always defined: its argument can reach zero",
  nonzero: "is not always defined: it can divide by zero",
  base: "needs a positive base, as its exponent varies",
};

const problems = new WeakMap<Model, NonlinearProblem | InputError>();

/** @throws {InputError} for a missing bound, a domain error, or a model that is too large. */
export function toNonlinearProblem(model: Model): NonlinearProblem {
  const problem = analyse(model);
  if (problem instanceof InputError) throw problem;
  return problem;
}

/** The same, for a method's refusal: it returns the error. A model is analysed only once. */
export function analyse(model: Model): NonlinearProblem | InputError {
  if (!problems.has(model)) {
    try {
      problems.set(model, build(model));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.set(model, error);
    }
  }
  return problems.get(model)!;
}

function build({ variables, constraints, objectives }: Model): NonlinearProblem {
  checkSize(variables.length + constraints.length);
  const bounds = variables.map(boundsOf),
    graph = new Graph(variables.map(({ integer }) => integer));
  const compiler = new Compiler(
    graph,
    (j) => bounds[j].lower === bounds[j].upper ? bounds[j].lower : undefined,
  );
  const signs = objectives.map(({ sense }) => sense === "min" ? 1 : -1);
  const goals = objectives.map(({ expression }, k) => compiler.compile(expression, signs[k]));
  const rows = constraints.map(({ expression, lower, upper }): Row => (
    { node: compiler.compile(expression), lower, upper }
  ));
  const owners = [...objectives, ...constraints],
    roots = [...goals, ...rows.map(({ node }) => node)];
  const names = variables.map(({ name }) => name);
  const describe = (node: number, text?: string): string => {
    if (node < names.length) return `the variable ${quote(names[node])}`;
    const owner = owners[roots.findIndex((root) => graph.tape(root).steps.includes(node))];
    return `${text ?? describeNode(graph, names, node)} in ${quote(owner.name)}`;
  };
  const explain = (node: number): string => {
    const { curve, operands: [argument] } = graph.nodes[node];
    const exponent = compiler.exponents.get(node);
    const [place, fault] = exponent === undefined
      ? [describe(node), FAULTS[curve!.domain!]]
      : [describe(node, describePower(graph, names, argument, exponent)), FAULTS.base];
    return `${place} ${fault}. Give its variables tighter bounds`;
  };

  const tape = graph.tapeOfAll(roots), used = new Set(tape.variables);
  const box = new Ranges(graph);
  bounds.forEach(({ lower, upper }, j) => {
    const resting = Math.min(upper, Math.max(lower, 0)), isIdle = !used.has(j) && lower <= upper;
    [box.lower[j], box.upper[j]] = isIdle ? [resting, resting] : [lower, upper];
  });
  const { ranges, open } = boundWithinDomains(box, rows, tape, explain);
  // Other variables may lack a bound only because that one does.
  const suspects = [...open ? [open.variable] : [], ...tape.variables, ...tape.steps];
  for (const node of ranges ? suspects : []) {
    if (magnitude(ranges!.at(node)) <= LARGEST_VALUE) continue;
    const lacksLower = node === open?.variable && open.sign < 0 &&
      ranges!.lower[node] === -Infinity;
    const side = ranges!.upper[node] > LARGEST_VALUE && !lacksLower ? "an upper" : "a lower";
    throw new InputError(
      node < names.length
        ? `${describe(node)} needs ${side} bound`
        : `${describe(node)} can exceed ${LARGEST_VALUE}; give its variables tighter bounds`,
    );
  }

  const formulation = formulate(graph, ranges, rows, goals), { convexity, outline } = formulation;
  checkSize(outline.members.size);
  const isUnproven = (rows: Row[], goals: number[]): boolean =>
    ranges !== undefined &&
    needsOf(rows, goals).some(({ node, side }) => !convexity.prove(node, side));
  const nonconvex = {
    objective: objectives.find((_, k) => isUnproven([], [goals[k]]))?.name,
    constraint: constraints.find((_, i) => isUnproven([rows[i]], []))?.name,
  };
  return { ...formulation, signs, nonconvex };
}

function boundsOf({ lower, upper, integer }: Variable): { lower: number; upper: number } {
  const whole = (bound: number, round: (value: number) => number): number =>
    integer && Number.isFinite(bound) ? round(toNumber(toFraction(bound))) + 0 : bound;
  return { lower: whole(lower, Math.ceil), upper: whole(upper, Math.floor) };
}

function checkSize(count: number): void {
  if (count <= MOST_MEMBERS) return;
  throw new InputError(
    `an enclosure takes up to ${MOST_MEMBERS} variables, constraints and nonlinear terms, and the model has ${count}`,
  );
}
