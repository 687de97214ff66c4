// The linear relaxation of a problem over some ranges. Each nonlinear node has a stand-in, which cuts
// tie to its operands. Cuts are added where the optimum breaks them, and kept from solve to solve.
import { Derivatives } from "../../model/nonlinear/derivatives.ts";
import { Evaluation } from "../../model/nonlinear/evaluation.ts";
import { down, up } from "../../model/nonlinear/interval.ts";
import { Ranges } from "../../model/nonlinear/ranges.ts";
import { type Cut, cutOfPart, isConvexPart, partAt, tangentOfWhole } from "./cuts.ts";
import type { Formulation } from "./formulation.ts";
import { LinearProgram } from "./linear/program.ts";
import type { Need } from "./outline.ts";
import type { Aim } from "./task.ts";

/** `Σ weights[k] · y[k] ≥ level`, with no weight negative. */
export type HalfSpace = { readonly weights: number[]; readonly level: number };

/** A part that only branching can put right: by how much it is off, and what a unit of that costs. */
export type Breach = Need & { readonly amount: number; readonly price: number };

type Placed = { readonly cut: Cut; readonly row: number; lastUsed: number };

/** A cut must remove the optimum by this share of its terms. */
const LEAST_DEPTH = 2e-11;
/** A link's play is ignored below this share of its node's value. */
const NOTABLE_PLAY = 1e-9;
/** An error of this share is too large to be put down to rounding. */
const GROSS = 1e-6;
/** Slack cuts are dropped once there are more than so many, and so many for each nonlinear node. */
const ROOM = { base: 12, perNeed: 3 };

export class Relaxation {
  /** By node, after `solve`: the optimum, within the ranges. */
  readonly values: Float64Array;
  /** Raise it to keep more slack cuts. */
  room: number;
  readonly #program: LinearProgram;
  /** By node: its variable in the program. */
  readonly #variables: Int32Array;
  readonly #members: number[];
  /** The column of a ray's t. */
  readonly #step: number;
  readonly #isConvex: boolean[];
  /** By part: convex, but over so vast a range that rounding spoils its tangent. It needs branching. */
  readonly #isStubborn: boolean[] = [];
  readonly #derivatives: Derivatives[];
  readonly #evaluation: Evaluation;
  readonly #scratch: Ranges;
  #cuts: Placed[] = [];
  #rayRows: number[] = [];
  #aim?: Aim;
  #ranges: Ranges;
  #solves = 0;

  constructor(private readonly problem: Formulation) {
    const { graph, outline, ranges } = problem, scratch = this.#scratch = new Ranges(graph);
    const inWholes = [...outline.wholes, ...outline.loose]
      .flatMap(({ node }) => [...graph.tape(node).variables]);
    this.#members = [...new Set([...outline.members, ...inWholes])].sort((a, b) => a - b);
    const columns = this.#members.filter((node) => !outline.sums.has(node));
    const variables = this.#variables = new Int32Array(graph.nodes.length).fill(-1);
    columns.forEach((node, column) => variables[node] = column);
    const program = this.#program = new LinearProgram((this.#step = columns.length) + 1);
    for (const node of this.#members.filter((node) => outline.sums.has(node))) {
      const { operands, factors: values, constant } = graph.nodes[node];
      const indices = operands.map((operand) => variables[operand]);
      variables[node] = program.addRow({ indices, values, constant }, 0, 0);
    }
    this.values = new Float64Array(graph.nodes.length);
    this.values.set(ranges.lower.subarray(0, graph.variableCount));
    this.room = ROOM.base + ROOM.perNeed * (outline.parts.length + 4 * outline.wholes.length);
    this.#isConvex = outline.parts.map((part) => isConvexPart(part, ranges));
    this.#derivatives = outline.wholes.map(({ node }) => new Derivatives(graph, node, scratch));
    this.#evaluation = new Evaluation(graph);
    this.#ranges = ranges;
  }

  /** Call `confine` next. The aim's limits are left to the ranges. */
  aimAt(aim: Aim): void {
    const program = this.#program,
      goals = this.problem.objectives.map((node) => this.#variables[node]);
    for (const row of this.#rayRows) if (row >= 0) program.removeRow(row);
    this.#aim = aim;
    this.#rayRows = "weights" in aim ? [] : aim.origin.map((origin, k) => {
      const terms = {
        indices: [goals[k], this.#step],
        values: [1, -aim.direction[k]],
        constant: 0,
      };
      return origin < Infinity ? program.addRow(terms, -Infinity, origin) : -1;
    });
    program.setCost(
      "weights" in aim
        ? { indices: goals, values: aim.weights }
        : { indices: [this.#step], values: [1] },
    );
  }

  /** To these ranges, which lie within the problem's and must not change while it is solved. */
  confine(ranges: Ranges): void {
    const program = this.#program, { lower, upper } = this.#ranges = ranges, aim = this.#aim!;
    for (const node of this.#members) {
      program.setBounds(this.#variables[node], lower[node], upper[node]);
    }
    const stepTo = (ends: Float64Array, round: typeof up): number =>
      "weights" in aim ? 0 : this.problem.objectives.reduce(
        (most, node, k) =>
          Math.max(most, round(round(ends[node] - aim.origin[k]) / aim.direction[k]) || -Infinity),
        -Infinity,
      );
    program.setBounds(this.#step, stepTo(lower, down), stepTo(upper, up));
    this.#drop(({ cut }) =>
      cut.provisos.some((p) => lower[p.node] < p.lower || upper[p.node] > p.upper)
    );
  }

  /** A proven bound on the aim within the ranges. Infinity if they hold no solution. */
  solve(): number {
    const program = this.#program, { lower, upper } = this.#ranges;
    if (this.#cuts.length > this.room) this.#dropIdle();
    const bound = program.solve();
    this.#solves++;
    for (const node of this.#members) {
      const value = program.values[this.#variables[node]];
      this.values[node] = value > lower[node] ? Math.min(value, upper[node]) : lower[node];
    }
    for (const placed of this.#cuts) {
      if (!program.isSlack(placed.row)) placed.lastUsed = this.#solves;
    }
    return bound;
  }

  /** The last bound rises by this for each unit that a node lies from its better end. */
  price(node: number): number {
    return this.#variables[node] < 0 ? 0 : this.#program.price(this.#variables[node]);
  }

  /** After solving for a ray: what the multipliers prove about all solutions within the ranges. */
  halfSpace(): HalfSpace {
    const program = this.#program, rows = this.#rayRows;
    const weights = rows.map((row) => row < 0 ? 0 : Math.max(0, -program.price(row)));
    const indices = this.problem.objectives.map((node) => this.#variables[node]);
    return { weights, level: program.boundOn({ indices, values: weights }, rows) };
  }

  /** Adds cuts that the optimum breaks. Returns whether there were any. */
  separate(): boolean {
    const { outline: { parts, wholes }, ranges: root } = this.problem, { values } = this;
    const count = this.#cuts.length;
    const add = (cut: Cut | undefined): void =>
      void (cut && isBroken(cut, values) && this.#add(cut));
    parts.forEach((part, i) => {
      const breach = this.#breachOf(part), before = this.#cuts.length;
      this.#isStubborn[i] = false;
      if (breach === 0) return;
      if (this.#isConvex[i]) {
        add(cutOfPart(part, root, values));
        if (this.#cuts.length > before || breach <= GROSS * root.width(part.node)) return;
        this.#isStubborn[i] = true;
      }
      add(cutOfPart(part, this.#ranges, values));
    });
    wholes.forEach((whole, i) => add(tangentOfWhole(whole, this.#derivatives[i], root, values)));
    for (const loose of this.problem.outline.loose) {
      if (this.#hidesInPlay(loose)) add(this.#tangentOf(loose, values));
    }
    return this.#cuts.length > count;
  }

  /** Adds the tangents of all that is convex, at a point within the problem's box. */
  addTangents(x: ArrayLike<number>): void {
    const { outline: { parts, wholes, loose }, ranges: root, linkedTape } = this.problem;
    this.#evaluation.run(linkedTape, x);
    const values = this.#evaluation.values.map((value, node) =>
      Math.min(root.upper[node], Math.max(root.lower[node], value))
    );
    const cuts = [
      ...parts.map((part, i) => this.#isConvex[i] ? cutOfPart(part, root, values) : undefined),
      ...wholes.map((whole, i) => tangentOfWhole(whole, this.#derivatives[i], root, values)),
      ...loose.filter(({ node, play }) => play > GROSS * Math.abs(values[node]))
        .map((need) => this.#tangentOf(need, values)),
    ];
    for (const cut of cuts) if (cut) this.#add(cut);
  }

  breaches(): Breach[] {
    const prices = new Map<number, number>();
    for (const { cut: { nodes: [node] }, row } of this.#cuts) {
      prices.set(node, (prices.get(node) ?? 0) + Math.abs(this.#program.price(row)));
    }
    return this.problem.outline.parts.flatMap((part, i) => {
      const { node, side } = part;
      const amount = this.#isConvex[i] && !this.#isStubborn[i] ? 0 : this.#breachOf(part);
      const price = (prices.get(node) ?? 0) + Math.abs(this.price(node));
      return amount > 0 ? [{ node, side, amount, price }] : [];
    });
  }

  #tangentOf(need: Need, x: ArrayLike<number>): Cut | undefined {
    const { graph, ranges } = this.problem;
    return tangentOfWhole(need, new Derivatives(graph, need.node, this.#scratch), ranges, x);
  }

  /** Whether the node is wrong by an amount that matters, and that cuts on its parts cannot remove. */
  #hidesInPlay({ node, side, play }: Need & { play: number }): boolean {
    if (!(play > NOTABLE_PLAY * Math.abs(this.values[node]))) return false;
    this.#evaluation.run(this.problem.graph.tape(node), this.values);
    const breach = side * (this.#evaluation.values[node] - this.values[node]);
    return breach > 0 && breach < 4 * play;
  }

  #breachOf({ node, side }: Need): number {
    const truth = partAt(this.#ranges, node, this.values),
      breach = side * (truth - this.values[node]);
    return breach > LEAST_DEPTH * Math.abs(truth) ? breach : 0;
  }

  #add(cut: Cut): void {
    const indices = cut.nodes.map((node) => this.#variables[node]);
    const row = this.#program.addRow(
      { indices, values: cut.factors, constant: 0 },
      cut.least,
      Infinity,
    );
    this.#cuts.push({ cut, row, lastUsed: this.#solves + 1 });
  }

  #dropIdle(): void {
    const uses = this.#cuts.map(({ lastUsed }) => lastUsed).sort((a, b) => b - a);
    const oldest = Math.min(this.#solves - 1, uses[Math.floor(0.7 * this.room)]);
    this.#drop(({ lastUsed }) => lastUsed <= oldest);
  }

  #drop(isDropped: (placed: Placed) => boolean): void {
    this.#cuts = this.#cuts.filter((placed) => {
      if (!isDropped(placed)) return true;
      this.#program.removeRow(placed.row);
      return false;
    });
  }
}

function isBroken({ nodes, factors, least }: Cut, values: Float64Array): boolean {
  let sum = 0, size = Math.abs(least);
  for (let i = 0; i < nodes.length; i++) {
    sum += factors[i] * values[nodes[i]];
    size += Math.abs(factors[i] * values[nodes[i]]);
  }
  return least - sum > LEAST_DEPTH * size;
}
