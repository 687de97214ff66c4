// HyPaD: Eichfelder and Warnow (2023), "A hybrid patch decomposition approach to compute an enclosure
// for multi-objective mixed-integer convex optimization problems". Any number of objectives.
import type { Corner } from "../../../frontier/enclosure/corner-tree.ts";
import type { EnclosureMethod } from "../../method.ts";
import { halve } from "../box-coverage.ts";
import {
  type EnclosureSearch,
  pointOn,
  polished,
  rayThrough,
  refusalOf,
  stalled,
  unlessConvex,
} from "../search.ts";
import { Assignments } from "./assignments.ts";
import { Patch } from "./patch.ts";

/** The linear relaxation is all that the outer problem knows, so it keeps more of its tangents. */
const MORE_TANGENTS = 2;
/**
 * The paper keeps every tangent and computes exactly. Here the outer problem can go in circles, so
 * after this many solves in vain a box is searched with cuts.
 */
const PATIENCE = 8;

export const hybridPatchDecomposition: EnclosureMethod = {
  name: "hybrid-patch-decomposition",
  summary: "Bounds the frontier by a linear relaxation, and fills it in one assignment at a time.",
  scope: "convex models with integer variables, any number of objectives; an enclosure",
  numbers: "intervals",
  takesEpsilon: true,
  options: {
    gap: {
      help: "how closely each search is solved, as a share of its diagonal",
      default: 0.1,
      min: 1e-9,
      max: 0.5,
    },
  },

  refusal(model) {
    const hasIntegers = model.variables.some(({ integer }) => integer);
    return hasIntegers ? refusalOf(model, unlessConvex) : "it needs an integer variable";
  },

  run: (search, { gap }) => new Decomposition(search, Number(gap)).run(),
};

class Decomposition {
  readonly #integers: readonly number[];
  readonly #assignments: Assignments;
  readonly #patches = new Map<string, Patch>();
  /** By upper bound: the outer solves that gained little and led to no new or active patch. */
  readonly #vainSolves = new WeakMap<Corner, number>();
  #outerSolves = 0;
  #isExhausted = false;

  constructor(private readonly search: EnclosureSearch, private readonly gap: number) {
    const { branching: { integers }, problem: { ranges }, relaxation } = search.oracle;
    this.#integers = integers;
    this.#assignments = new Assignments(
      integers.map((j) => ranges.lower[j]),
      integers.map((j) => ranges.upper[j]),
    );
    relaxation.room *= MORE_TANGENTS;
  }

  async run(): Promise<void> {
    const { search } = this, { bounds } = search;
    search.track({
      details: () => ({
        patches: this.#patches.size,
        outerSolves: this.#outerSolves,
        ending: this.#isExhausted ? "assignments" : "width",
      }),
    });
    for (;;) {
      let [searched, stuck] = [0, 0];
      for (const lower of bounds.lower.all()) {
        const upper = bounds.lower.has(lower) && bounds.widestUpper(lower);
        if (!upper) continue;
        searched++;
        if (this.#vainSolves.get(upper)! >= PATIENCE) {
          stuck += +!await halve(search, lower, upper, this.gap);
          continue;
        }
        const assignment = await this.#solveOuter(lower, upper);
        if (assignment) await this.#dispatch(assignment);
        if (!this.#isExhausted) continue;
        bounds.lower = bounds.lowerWithin(
          [...this.#patches.values()].flatMap(({ lower }) => lower.all()),
        );
        return;
      }
      if (searched === 0) return;
      if (stuck === searched) throw stalled();
    }
  }

  /** The paper's RSUP. Returns the assignment that it proposes, unless it has closed the box. */
  async #solveOuter(lower: Corner, upper: Corner): Promise<number[] | undefined> {
    const { search } = this, { oracle } = search, ray = rayThrough(lower, upper);
    this.#outerSolves++;
    const cutoff = search.solutions.length > 0 ? 1 : undefined;
    const { bound, best } = await oracle.minimize({ ...ray, gap: this.gap, cutoff, isOuter: true });
    const hasGained = search.bounds.excludeBelow(pointOn(ray, bound)) && bound > 0.1;
    const assignment = best && this.#integers.map((j) => best.values[j]);
    const leadsOn = assignment &&
      (!this.#assignments.has(assignment) || this.#patches.get(assignment.join())?.isActive);
    if (!hasGained && !leadsOn) this.#vainSolves.set(upper, (this.#vainSolves.get(upper) ?? 0) + 1);
    if (!best) return hasGained ? undefined : this.#assignments.unseen() ?? [];
    oracle.relaxation.addTangents(best.values);
    const solution = oracle.verifier.solutionAt(best.values);
    if (solution) search.add(polished(search, solution));
    return assignment;
  }

  async #dispatch(assignment: readonly number[]): Promise<void> {
    if (assignment.length === this.#integers.length && await this.#open(assignment)) return;
    const own = this.#patches.get(assignment.join());
    const patch = own?.isActive
      ? own
      : [...this.#patches.values()].find(({ isActive }) => isActive);
    if (patch) return await patch.sweep(this.gap);
    const unseen = this.#assignments.unseen();
    if (unseen) await this.#open(unseen);
    else this.#isExhausted = true;
  }

  /** Returns false if the assignment was seen before. */
  async #open(assignment: readonly number[]): Promise<boolean> {
    if (!this.#assignments.visit(assignment)) return false;
    const values: number[] = [];
    this.#integers.forEach((j, i) => values[j] = assignment[i]);
    const patch = await Patch.open(this.search, this.search.oracle.sliceOf(values));
    if (patch) this.#patches.set(assignment.join(), patch);
    return true;
  }
}
