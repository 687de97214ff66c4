// Algorithms 8 and 9: what is done at a node.
import type { FloatSolution } from "../../../../oracle/float/ledger.ts";
import { Halt } from "../../../../oracle/halt.ts";
import type { Floor } from "../floor.ts";
import { narrowed } from "../slices.ts";
import type { Tree, TreeNode } from "../tree.ts";
import { fathomByMilps, fathomByRelaxation, raiseFloor } from "./fathoming.ts";
import { applyDominances, type Presolved } from "./presolve.ts";
import { probe } from "./probing.ts";
import { chooseSplit } from "./scores.ts";
import type { Subproblem } from "./subproblem.ts";

export type Setup = {
  readonly tree: Tree;
  readonly presolved: Presolved;
  readonly probing: string;
  readonly nodeMilps: boolean;
  readonly paretoBranching: boolean;
};

type Origin = {
  /** A part of objective space is not split again until a variable has been, so the search ends. */
  readonly isParetoChild?: boolean;
  /** Probing dropped its sibling, so it is its parent with narrower bounds, and needs no MILP. */
  readonly isOnlyChild?: boolean;
  /** The splits on its path of variables without finite bounds. */
  readonly unlimitedDepth: number;
};

const DEEPEST_UNLIMITED = 200;

export class Node implements TreeNode {
  constructor(
    private readonly setup: Setup,
    private part: Subproblem,
    private readonly origin: Origin = { unlimitedDepth: 0 },
  ) {}

  get floor(): Floor {
    return this.part.floor;
  }

  async expand(): Promise<TreeNode[]> {
    const { setup, origin } = this, { tree, paretoBranching } = setup;
    const bounds = applyDominances(setup.presolved, this.part.bounds);
    if (!bounds) return tree.fathom("dominating column");
    if (bounds !== this.part.bounds) this.part = this.part.part(bounds);
    if (this.#isSlice()) return await this.#closeSlice();

    const verdict = await fathomByRelaxation(tree, this.part);
    if (verdict.rule) return tree.fathom(verdict.rule);
    let milpOptima: readonly FloatSolution[] = [];
    const isCovered = verdict.optima.every(({ point }) => tree.cover.covers(point));
    if (setup.nodeMilps && !isCovered && !origin.isOnlyChild) {
      const stronger = await fathomByMilps(tree, this.part, verdict.optima);
      if (stronger.rule) return tree.fathom(stronger.rule);
      milpOptima = stronger.optima;
    }

    if (paretoBranching) {
      await raiseFloor(tree, this.part);
      const parts = tree.cover.openParts(this.floor)
        .map((floor) => this.part.part(this.part.bounds, floor));
      if (parts.length === 0) return tree.fathom("objective space");
      if (parts.length === 1) this.part = parts[0];
      else if (!origin.isParetoChild) {
        return parts.map((part) => new Node(setup, part, { ...origin, isParetoChild: true }));
      }
    }

    if (setup.probing === "all") {
      for (const j of tree.slices.freeIn(this.part.bounds)) {
        const narrower = await probe(tree, this.part, j);
        if (!narrower) return [];
        this.part = narrower;
      }
      if (this.#isSlice()) return await this.#closeSlice();
    }
    return await this.#branch(milpOptima);
  }

  #isSlice(): boolean {
    return this.setup.tree.slices.freeIn(this.part.bounds).length === 0;
  }

  async #closeSlice(): Promise<TreeNode[]> {
    const { tree } = this.setup;
    await tree.slices.archive(this.part.bounds.lower);
    return tree.fathom("0");
  }

  async #branch(milpOptima: readonly FloatSolution[]): Promise<TreeNode[]> {
    const { setup, part } = this, { tree } = setup, { lower, upper } = part.bounds;
    const { variable, below } = chooseSplit(tree, part, milpOptima);
    const isLimited = Number.isSafeInteger(upper[variable] - lower[variable]);
    const unlimitedDepth = this.origin.unlimitedDepth + (isLimited ? 0 : 1);
    if (unlimitedDepth > DEEPEST_UNLIMITED || !Number.isSafeInteger(Math.abs(below) + 1)) {
      const detail = "the search needs finite bounds on the integer variables to finish its proof";
      throw new Halt("solver-fault", detail);
    }
    const ranges = [[lower[variable], below], [below + 1, upper[variable]]];
    // An endless range goes last, since the search might never return from it.
    if (lower[variable] === -Infinity) ranges.reverse();
    const children: Subproblem[] = [];
    for (const [from, to] of ranges) {
      const child = part.part(narrowed(part.bounds, variable, from, to));
      const kept = setup.probing === "none" ? child : await probe(tree, child, variable);
      if (kept) children.push(kept);
    }
    const origin = { unlimitedDepth, isOnlyChild: children.length === 1 };
    return children.map((child) => new Node(setup, child, origin));
  }
}
