// Depth-first branch and bound against many zones at once. A node's relaxation aims at one of its
// zones, the focus, and the certificate then prunes them all. When the search ends, every solution
// in the zones is weakly dominated by one that was handed over.
import type { Zones } from "../../frontier/zones.ts";
import { Arena } from "./arena.ts";
import { Branching } from "./branching.ts";
import { Certificate } from "./certificate.ts";
import { Domain } from "./domain.ts";
import {
  CUT_OFF,
  DualSimplex,
  INFEASIBLE,
  OPTIMAL,
  type SimplexStatus,
  UNFINISHED,
} from "./dual-simplex.ts";
import { Enumeration } from "./enumeration.ts";
import type { Matrix } from "./matrix.ts";
import { type Node, Nodes } from "./nodes.ts";
import { Tableau } from "./tableau.ts";
import { Trials } from "./trials.ts";
import { type Found, isCutOff, roundedVertex } from "./vertex.ts";

export type SearchState = "running" | "finished" | "in-doubt";

/** Zones stay together while their gaps are within these multiples of the focus's. */
const NEAR = { top: 1.4, below: 3 };
const FEWEST_ZONES_TO_SPLIT = 5;
/** A tableau this small is copied for every node; a larger one once this share of it is left. */
const SMALL_TABLEAU = 2000;
const SHRINK_AT = 0.75;
/** A listing of this effort costs about as much as the subtree that it saves, for one zone. */
const ENUMERATION_BUDGET = 3000;
const LEAST_EFFORT = 0.02;
const MOST_ROWS_TO_ENUMERATE = 16;
/** The relaxation's corner lies this many steps out, so that what it excludes can be certified. */
const CORNER_CLEARANCE = 0.01;
/** Once it is full, deeper nodes pivot on the last tableau instead of a copy. */
const ARENA = { tableaux: 5, spareFloats: 1e6 };
/** On wide domains a dive can go on for ever. This is in numbers kept for the way back. */
const LARGEST_STACK = 8e6;
/** Relaxations of one node before the clock may be read. */
const MOST_ROUNDS = 50;
const WORK_PER_NODE = 1000;
const WORK_PER_CLOCK_READING = 3e5;
const WORK_PER_SOLVE = 1e7;

export class TreeSearch {
  nodeCount = 0;
  /** Whether any zone has been searched since `begin`, beyond moving the relaxation to it. */
  hasArrived = false;
  readonly #domain: Domain;
  readonly #simplex: DualSimplex;
  readonly #certificate: Certificate;
  readonly #branching: Branching;
  readonly #enumeration: Enumeration | undefined;
  readonly #trials = new Trials();
  /** By level. Each is the one before without what has become idle. */
  readonly #tableaux: Tableau[];
  readonly #arena: Arena;
  /** Undefined if propagation alone shows that there is no solution. */
  readonly #rootMark: number | undefined;
  #nodes!: Nodes;
  #absorb!: (found: Found) => void;
  /** Relaxations whose word could not be certified, and pivots since one was last finished. */
  #doubts = 0;
  #unfinishedPivots = 0;
  #markWhenRelaxed = 0;
  #isStuck = false;

  constructor(readonly matrix: Matrix, basis: ArrayLike<number> = []) {
    const domain = this.#domain = new Domain(matrix);
    this.#rootMark = domain.propagate() ? domain.mark : undefined;
    this.#simplex = new DualSimplex(domain);
    this.#certificate = new Certificate(domain);
    this.#branching = new Branching(domain);
    this.#enumeration = matrix.isExact ? new Enumeration(domain, this.#certificate) : undefined;
    this.#arena = Arena.take(
      ARENA.tableaux * matrix.rowCount * (matrix.variableCount + 8) + ARENA.spareFloats,
    );
    const root = new Tableau(this.#arena);
    this.#tableaux = [root];
    root.factorise(domain);
    const coldBound = root.dualBound(domain);
    root.adopt(basis);
    // The basis of a very different cost is further from the optimum than none at all.
    if (root.dualBound(domain) < coldBound) root.factorise(domain);
  }

  /** The root's basic variables, from which a search of a similar problem can start. */
  get basis(): Int32Array {
    return this.#tableaux[0].basic.slice(0, this.#tableaux[0].rowCount);
  }

  get root(): Tableau {
    return this.#tableaux[0];
  }

  get nodes(): Nodes {
    return this.#nodes;
  }

  /** Starts on the live zones. `absorb` must take from them what a solution dominates. */
  begin(zones: Zones, absorb: (found: Found) => void): void {
    const [domain, root] = [this.#domain, this.#tableaux[0]];
    this.#absorb = (found) => {
      this.#simplex.work += WORK_PER_NODE + 100 * zones.liveCount;
      absorb(found);
    };
    this.#nodes = new Nodes(zones, this.matrix.variableCount, this.#rootMark ?? 0);
    if (this.#rootMark === undefined) return void this.#nodes.take();
    domain.undo(this.#rootMark);
    if (this.#doubts > 0 || root.pivots > 500 + 10 * root.rowCount) {
      const { basis } = this;
      root.factorise(domain);
      root.adopt(basis);
    }
    this.nodeCount = this.#doubts = this.#unfinishedPivots = 0;
    this.#isStuck = this.hasArrived = false;
  }

  /** Searches until `mayPause` says so. It is asked about every millisecond. */
  run(mayPause: () => boolean): SearchState {
    for (let nextReading = this.#clock + WORK_PER_CLOCK_READING; !this.#nodes.isEmpty;) {
      if (this.#isInDoubt) return "in-doubt";
      if (this.#clock > nextReading || this.#nodes.isBetweenGroups) {
        if (mayPause()) return "running";
        nextReading = this.#clock + WORK_PER_CLOCK_READING;
      }
      this.#visit();
    }
    return "finished";
  }

  /** After this only the basis may be asked for. */
  dispose(): void {
    this.#arena.release();
  }

  get #clock(): number {
    return this.#simplex.work + this.#domain.work;
  }

  get #isInDoubt(): boolean {
    return this.#isStuck || this.#doubts > 200 + this.nodeCount / 20 ||
      this.#domain.mark + this.#nodes.size > LARGEST_STACK;
  }

  #visit(): void {
    const nodes = this.#nodes, node = nodes.current, domain = this.#domain;
    const { variable, value, up, parentBound, shrinks, triedReach, focus } = nodes.take();
    this.nodeCount++;
    this.#simplex.work += WORK_PER_NODE;
    domain.undo(node.mark);
    if (triedReach > 0) this.#trials.end(node.focus !== focus, this.#simplex.work);
    if (variable >= 0) {
      if (up) domain.restrict(variable, Math.floor(value) + 1, domain.upper[variable]);
      else domain.restrict(variable, domain.lower[variable], Math.floor(value));
      if (!domain.propagate()) return;
    }
    if (node.to === node.from) return;
    if (variable >= 0 || shrinks) this.#shrink();

    const tableau = this.#tableaux[node.level];
    let status = this.#relax(tableau, -node.margin);
    if (variable >= 0 && node.focus === focus && status !== UNFINISHED) {
      const bound = status === INFEASIBLE ? -node.margin : tableau.basicValue[0];
      this.#branching.record(variable, up, value, bound - parentBound);
    }
    for (
      let round = 0;
      this.#conclude(tableau, status, node.focus === focus ? triedReach : 0);
      round++
    ) {
      if (round === MOST_ROUNDS) return void this.#defer();
      status = this.#relax(
        tableau,
        status === CUT_OFF && nodes.focusGap >= 0 ? Infinity : -node.margin,
      );
    }
  }

  #shrink(): void {
    const node = this.#nodes.current, parent = this.#tableaux[node.level];
    const isSmall = parent.rowCount * parent.columnCount < SMALL_TABLEAU;
    if (node.level > 0 && !isSmall && node.freeCount >= SHRINK_AT * parent.freeCount) return;
    const child = this.#tableaux[node.level + 1] ??= new Tableau(this.#arena);
    if (!child.shrink(parent, this.#domain)) return;
    node.level++;
    child.freeCount = node.freeCount;
  }

  #relax(tableau: Tableau, cutoff: number): SimplexStatus {
    const { variableCount, constraintCount, scale } = this.matrix;
    const { corners, dimension, step } = this.#nodes.zones;
    for (let k = 0, at = this.#nodes.current.focus * dimension; k < dimension; k++) {
      const i = constraintCount + k;
      this.#domain.upper[variableCount + i] = scale[i] *
        (corners[at + k] + CORNER_CLEARANCE * step);
    }
    this.#markWhenRelaxed = this.#domain.mark;
    const mostPivots = 20 + WORK_PER_SOLVE / (tableau.rowCount * tableau.columnCount);
    const status = this.#simplex.solve(tableau, cutoff, mostPivots);
    this.#unfinishedPivots = status === UNFINISHED ? this.#unfinishedPivots + mostPivots : 0;
    return status;
  }

  /** Prunes, narrows or splits the current node. Returns true if it must be relaxed again. */
  #conclude(tableau: Tableau, status: SimplexStatus, failedReach: number): boolean {
    const nodes = this.#nodes, node = nodes.current, domain = this.#domain;
    const certificate = this.#certificate, simplex = this.#simplex;
    if (status === UNFINISHED) {
      this.#isStuck = this.#unfinishedPivots > 1000 + 50 * tableau.rowCount + tableau.columnCount;
      this.#defer();
      return false;
    }
    if (
      status === INFEASIBLE && certificate.refutes(tableau, simplex.blockedRow, simplex.blockedSign)
    ) {
      return false;
    }
    certificate.fromCosts(tableau);
    nodes.prune(certificate);
    if (node.to === node.from) return false;
    if (nodes.focusGap < 0 || status === CUT_OFF) return true;

    this.hasArrived = true;
    const isWide = this.#leaveFarZones(tableau);
    node.freeCount = certificate.fixVariables(nodes.widestGap);
    if (!domain.propagate()) return false;
    if (isWide && node.freeCount < SHRINK_AT * certificate.freeCount) {
      this.#defer().shrinks = true;
      return false;
    }
    if (this.#enumerate(tableau)) return false;
    if (node.isTop && this.#tryFirst(failedReach)) return false;
    node.isTop = false;

    if (status !== OPTIMAL || !this.#branching.chooseFractional(tableau)) {
      return this.#settle(tableau, status);
    }
    this.#branch(tableau);
    return false;
  }

  /** Returns true if the group was kept wide, to be narrowed again on a smaller tableau. */
  #leaveFarZones({ rowCount, columnCount }: Tableau): boolean {
    const nodes = this.#nodes, { isTop, from, to } = nodes.current;
    if (!isTop) {
      if (to - from >= FEWEST_ZONES_TO_SPLIT) {
        nodes.deferBeyond(NEAR.below * nodes.focusGap, this.#domain.mark);
      }
      return false;
    }
    const near = NEAR.top * nodes.focusGap;
    const halving = rowCount * columnCount > SMALL_TABLEAU ? this.#certificate.meanCost() / 2 : 0;
    nodes.deferBeyond(Math.max(near, halving), this.#domain.mark);
    return halving > near;
  }

  #enumerate(tableau: Tableau): boolean {
    const nodes = this.#nodes, { from, to } = nodes.current, enumeration = this.#enumeration;
    if (!enumeration || tableau.rowCount > MOST_ROWS_TO_ENUMERATE) return false;
    const size = enumeration.estimate(
      nodes.widestGap,
      ENUMERATION_BUDGET * Math.sqrt(to - from) /
        Math.max(LEAST_EFFORT, enumeration.effortPerSolution),
    );
    if (size === Infinity) return false;
    this.#simplex.work += 30 * size * enumeration.effortPerSolution;
    if (!enumeration.run(nodes, size, this.#absorb)) this.#defer();
    return true;
  }

  /** Puts a trial before the current node, if one is due. */
  #tryFirst(failedReach: number): boolean {
    const { focusGap, zones } = this.#nodes;
    const oneStep = zones.step * this.#certificate.weights.reduce((a, b) => a + b);
    const reach = this.#trials.begin(focusGap, oneStep, failedReach, this.#simplex.work);
    if (reach === 0) return false;
    this.#defer().triedReach = reach;
    const trial = this.#defer();
    trial.isTop = false;
    trial.margin = focusGap - reach;
    return true;
  }

  /** The relaxation offers nothing to branch on. Returns true if it must be solved again. */
  #settle(tableau: Tableau, status: SimplexStatus): boolean {
    const nodes = this.#nodes, node = nodes.current;
    if (status === OPTIMAL && isCutOff(tableau, this.#domain)) {
      // A sound tableau is cut off only by a bound that has moved.
      if (this.#domain.mark === this.#markWhenRelaxed) this.#doubts++;
      return true;
    }
    const found = roundedVertex(tableau, this.#domain);
    if (found) this.#absorb(found);
    if (nodes.zones.isSplit(node.focus)) {
      nodes.followSplitsInPlace();
      return node.to > node.from;
    }
    // Branching on anything is always sound. With nothing left, the one solution has been seen.
    this.#doubts++;
    if (this.#branching.chooseAny(tableau)) this.#branch(tableau);
    else if (this.matrix.isInteger.includes(0)) {
      this.#isStuck = true;
      this.#defer();
    }
    return false;
  }

  #branch(tableau: Tableau): void {
    const { variable, value } = this.#branching;
    const upFirst = value - Math.floor(value) > 0.5;
    for (let side = 0; side < 2; side++) {
      const child = this.#defer();
      child.variable = variable;
      child.value = value;
      child.up = upFirst === (side === 1);
      child.parentBound = tableau.basicValue[0];
    }
  }

  #defer(): Node {
    return this.#nodes.defer(this.#domain.mark);
  }
}
