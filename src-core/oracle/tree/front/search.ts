// Depth-first branch and bound against a whole stretch of a front. A node's relaxation aims at one
// place, and its certificate is a line that closes every place where the envelope lies below it.
// When the search ends, no solution lies further below the envelope than the margin.
import type { Envelope } from "../../../frontier/envelope.ts";
import { Arena } from "../arena.ts";
import { Branching } from "../branching.ts";
import { Certificate } from "../certificate.ts";
import { Domain } from "../domain.ts";
import {
  DualSimplex,
  INFEASIBLE,
  OPTIMAL,
  type SimplexStatus,
  UNFINISHED,
} from "../dual-simplex.ts";
import type { Matrix } from "../matrix.ts";
import { Tableau } from "../tableau.ts";
import { type Found, isCutOff } from "../vertex.ts";
import { type Node, prune, type Remains } from "./nodes.ts";
import { aim, SliceWalk } from "./slice-walk.ts";

/** The stretch to search. Heights and places are those of the matrix's two goals. */
export type Strip = {
  readonly from: number;
  readonly to: number;
  /** How far below the envelope a solution may stay unseen, and the same where rounding asks for more. */
  readonly margin: number;
  readonly roughMargin: number;
  /** A part of both margins that is kept for rounding. */
  readonly grace: number;
  /** How many places a walk along a slice may cross with one chord. */
  readonly stride: number;
  /** As it is after the edges taken so far. */
  envelope(): Envelope;
  /** Takes an edge of a slice. Returns whether to go on along the slice. */
  take(from: Found, to: Found): boolean;
};

const SHRINK_AT = 0.85;
const ARENA = { tableaux: 8, spareFloats: 1e6 };
const LARGEST_STACK = 8e6;
const WORK_PER_NODE = 1000;
const WORK_PER_CLOCK_READING = 3e5;
const WORK_PER_SOLVE = 1e7;

export class FrontSearch {
  readonly #domain: Domain;
  readonly #simplex: DualSimplex;
  readonly #certificate: Certificate;
  readonly #branching: Branching;
  readonly #walk: SliceWalk;
  readonly #arena: Arena;
  /** By level. Each is the one before without what has become idle. */
  readonly #tableaux: Tableau[];
  /** Undefined if propagation alone shows that there is no solution. */
  readonly #rootMark: number | undefined;
  #strip!: Strip;
  #pending: Node[] = [];
  #doubtful: Node[] = [];
  #nodeCount = 0;
  #doubts = 0;
  /** The node count when doubt last led to a new tableau. */
  #renewedAt = -1;
  #unfinishedPivots = 0;

  constructor(readonly matrix: Matrix) {
    const domain = this.#domain = new Domain(matrix);
    this.#rootMark = domain.propagate() ? domain.mark : undefined;
    this.#simplex = new DualSimplex(domain);
    this.#certificate = new Certificate(domain);
    this.#branching = new Branching(domain);
    this.#walk = new SliceWalk(domain, this.#simplex);
    this.#arena = Arena.take(
      ARENA.tableaux * matrix.rowCount * (matrix.variableCount + 8) + ARENA.spareFloats,
    );
    this.#tableaux = [new Tableau(this.#arena)];
    this.#tableaux[0].factorise(domain);
  }

  get work(): number {
    return this.#simplex.work + this.#domain.work;
  }

  get nodeCount(): number {
    return this.#nodeCount;
  }

  /** The starts and ends of the intervals that numerical trouble left open. They may overlap. */
  get doubtful(): number[] {
    return this.#doubtful.flatMap(({ open }) => open);
  }

  begin(strip: Strip): void {
    const { from, to } = this.#strip = strip, freeCount = this.matrix.variableCount;
    const focus = (from + to) / 2, mark = this.#rootMark;
    this.#pending = mark === undefined
      ? []
      : [{ mark, level: 0, freeCount, open: [from, to], focus }];
    this.#doubtful = [];
    this.#renewedAt = -1;
    this.#nodeCount = this.#doubts = this.#unfinishedPivots = 0;
  }

  /** Searches until `mustPause` says so, and returns whether it has finished. */
  run(mustPause: () => boolean): boolean {
    for (let nextReading = this.work + WORK_PER_CLOCK_READING; this.#pending.length > 0;) {
      const size = this.#domain.mark + 16 * this.#pending.length;
      if (this.#doubts > 200 + this.#nodeCount / 20 || size > LARGEST_STACK) {
        this.#doubtful = this.#doubtful.concat(this.#pending.splice(0));
      } else this.#visit(this.#pending.pop()!);
      if (this.work < nextReading) continue;
      if (mustPause()) break;
      nextReading = this.work + WORK_PER_CLOCK_READING;
    }
    return this.#pending.length === 0;
  }

  dispose(): void {
    this.#arena.release();
  }

  #visit(node: Node): void {
    const domain = this.#domain, { branch } = node;
    this.#simplex.work += WORK_PER_NODE;
    domain.undo(node.mark);
    if (branch) {
      const { variable: j, value, up } = branch;
      this.#nodeCount++;
      if (up) domain.restrict(j, Math.floor(value) + 1, domain.upper[j]);
      else domain.restrict(j, domain.lower[j], Math.floor(value));
      if (!domain.propagate()) return;
    }
    const old = this.#tableaux[node.level];
    if (old.pivots > 2000 + 20 * old.rowCount) this.#refactorise(node);
    if (branch && (node.level === 0 || node.freeCount < SHRINK_AT * old.freeCount)) {
      node.level = this.#shrunk(node);
    }

    const tableau = this.#tableaux[node.level], { margin } = this.#strip;
    const ceiling = this.#strip.envelope().heightAt(node.focus) - margin;
    aim(domain, node.focus);
    const mostPivots = 20 + WORK_PER_SOLVE / (tableau.rowCount * tableau.columnCount);
    const status = this.#simplex.solve(tableau, Infinity, mostPivots);
    this.#unfinishedPivots = status === UNFINISHED ? this.#unfinishedPivots + mostPivots : 0;
    if (status === UNFINISHED) {
      if (this.#unfinishedPivots < 1000 + 50 * tableau.rowCount + tableau.columnCount) {
        return this.#defer(node);
      }
      this.#doubts = Infinity;
      return this.#defer(node);
    }
    if (branch) {
      const bound = status === INFEASIBLE ? ceiling : tableau.basicValue[0];
      this.#branching.record(branch.variable, branch.up, branch.value, bound - branch.parentBound);
    }
    this.#conclude(node, tableau, status);
  }

  /** Closes, narrows or splits a node that has just been relaxed. */
  #conclude(node: Node, tableau: Tableau, status: SimplexStatus): void {
    const certificate = this.#certificate, { blockedRow, blockedSign } = this.#simplex;
    if (status === INFEASIBLE && certificate.refutes(tableau, blockedRow, blockedSign)) return;
    certificate.fromCosts(tableau);
    const remains = this.#prune(node, this.#strip.margin);
    if (!remains) return;
    const mark = this.#domain.mark;
    node.freeCount = certificate.fixVariables(remains.widestGap);
    if (!this.#domain.propagate()) return;
    if (remains.focusGap <= 0) return this.#defer(node);
    if (status === OPTIMAL) {
      if (this.#branching.chooseFractional(tableau)) return this.#branch(node, tableau);
      if (this.#domain.mark > mark && isCutOff(tableau, this.#domain)) return this.#defer(node);
      this.#followSlice(node, tableau);
    }
    this.#settle(node, tableau);
  }

  /** The relaxation offers nothing to branch on, so its slice should have closed the focus. */
  #settle(node: Node, tableau: Tableau): void {
    for (const margin of [this.#strip.margin, this.#strip.roughMargin]) {
      const remains = this.#prune(node, margin);
      if (!remains) return;
      if (remains.focusGap <= 0) return this.#defer(node);
    }
    this.#doubts++;
    if (this.#nodeCount !== this.#renewedAt) {
      this.#renewedAt = this.#nodeCount;
      this.#refactorise(node);
      this.#defer(node);
    } else if (this.#branching.chooseAny(tableau)) this.#branch(node, tableau);
    else this.#doubtful.push(node);
  }

  /** Undefined if nothing stays open. If the focus does not, the widest gap takes over. */
  #prune(node: Node, margin: number): Remains | undefined {
    const { grace } = this.#strip;
    const remains = prune(node, this.#certificate, this.#strip.envelope(), margin - grace, grace);
    node.open = remains.open;
    if (remains.focusGap <= 0) node.focus = remains.widestAt;
    return remains.open.length > 0 ? remains : undefined;
  }

  #followSlice(node: Node, tableau: Tableau): void {
    const { basic, basicValue, rowCount, nonbasic, nonbasicValue, columnCount } = tableau;
    const domain = this.#domain, { lower, upper, mark } = domain;
    for (let place = 1 - rowCount; place < columnCount; place++) {
      const j = place < 0 ? basic[-place] : nonbasic[place];
      if (this.matrix.isInteger[j] !== 1 || lower[j] === upper[j]) continue;
      const near = Math.round(place < 0 ? basicValue[-place] : nonbasicValue[place]);
      const value = Math.min(upper[j], Math.max(lower[j], near));
      domain.restrict(j, value, value);
    }
    if (domain.propagate()) {
      const { stride, take } = this.#strip;
      this.#walk.follow(this.#tableaux[this.#shrunk(node)], node.focus, stride, take);
    }
    domain.undo(mark);
  }

  /** The level of a copy of the node's tableau without what is idle, or its own if there is no room. */
  #shrunk({ level, freeCount }: Node): number {
    const child = this.#tableaux[level + 1] ??= new Tableau(this.#arena);
    if (!child.shrink(this.#tableaux[level], this.#domain)) return level;
    child.freeCount = freeCount;
    return level + 1;
  }

  /** Rounding gathers with every pivot, so all nodes go on from a new tableau with this node's basis. */
  #refactorise(node: Node): void {
    const { variableCount, rowCount } = this.matrix, [root] = this.#tableaux;
    const old = this.#tableaux[node.level],
      bound = new Set(old.nonbasic.subarray(0, old.columnCount));
    const basis = [
      ...old.basic.subarray(0, old.rowCount).filter((v) => v < variableCount),
      ...Array.from({ length: rowCount }, (_, i) => variableCount + i).filter((v) => !bound.has(v)),
    ];
    root.factorise(this.#domain);
    root.adopt(basis);
    for (const other of [node, ...this.#pending]) other.level = 0;
  }

  #branch(node: Node, tableau: Tableau): void {
    const { variable, value } = this.#branching, upFirst = value - Math.floor(value) > 0.5;
    for (const up of [!upFirst, upFirst]) {
      this.#defer(node, { variable, value, up, parentBound: tableau.basicValue[0] });
    }
  }

  #defer({ level, freeCount, open, focus }: Node, branch?: Node["branch"]): void {
    this.#pending.push({ mark: this.#domain.mark, level, freeCount, open, focus, branch });
  }
}
