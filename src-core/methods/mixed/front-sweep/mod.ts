// The default for two objectives with continuous variables, and our own. It goes along the front in
// passes, each to a smaller depth, so that an early stop leaves all of it nearly right, with a
// guarantee. The tree's sweeps and a solver's steps do the work, whichever proves more in a second.
import { hasFreeIntegers } from "../../../oracle/float/program.ts";
import { Halt } from "../../../oracle/halt.ts";
import type { FloatMethod, FloatSearch } from "../../method.ts";
import { Account, areStepsDue } from "../../time-accounts.ts";
import { type Task, workLoop } from "../../work-loop.ts";
import { openFront, refuseUnlessTwoLinear } from "../opening.ts";
import { Proof, RANGE } from "./proof.ts";
import { Steps } from "./steps.ts";
import { type Span, type Stretch, without } from "./stretches.ts";
import { type Assignment, Sweeps } from "./sweeps.ts";

/** The depths that the passes prove, as shares of each objective's range. */
const PASSES = [0.1, 0.02, 0.004, 0].map((share) => share * RANGE);

export const frontSweep: FloatMethod = {
  name: "front-sweep",
  summary: "Refines the whole front in passes, and proves a stretch of it with each search tree.",
  scope: "continuous variables, with or without integer ones, two objectives",
  numbers: "floats",
  options: {},
  takesEpsilon: true,
  refusal: refuseUnlessTwoLinear,

  async run(search, options) {
    const opening = await openFront(search);
    if (opening.front.size === 1) return;
    await new Schedule(search, new Proof(opening), options.oracle === "auto").run();
  },
};

/** A kind of task, with the spans that its workers have and the time that it has had. */
type Lane<Work> = { readonly work: Work; readonly claims: Set<Span>; readonly account: Account };

const laneOf = <Work>(work: Work): Lane<Work> => ({
  work,
  claims: new Set(),
  account: new Account(),
});

class Schedule {
  readonly #sweeps: Lane<Sweeps>;
  readonly #steps: Lane<Steps>;
  /** The depth at which the run may end. */
  readonly #enough: number;
  readonly #passes: readonly number[];
  readonly #finished = Promise.withResolvers<void>();

  constructor(
    private readonly search: FloatSearch,
    private readonly proof: Proof,
    private races: boolean,
  ) {
    const { oracle, epsilon } = search, { units, rough } = proof.frame;
    this.#sweeps = laneOf(new Sweeps(oracle, proof));
    this.#steps = laneOf(new Steps(oracle, proof));
    const depth = !epsilon
      ? 0
      : epsilon.amount * (epsilon.relative ? RANGE : 1 / Math.max(...units));
    this.#enough = Math.max(0, depth - 2 * rough);
    // Without integers there is one slice, and the first pass finds all of it.
    this.#passes = hasFreeIntegers(oracle.problem)
      ? PASSES.map((pass) => Math.max(pass, this.#enough))
      : [0];
  }

  async run(): Promise<void> {
    const { search, proof } = this;
    search.track(proof);
    // A step that is still under way must not hold up a finished proof.
    await Promise.race([
      workLoop(search.oracle.concurrency, () => this.#nextTask()),
      this.#finished.promise,
    ]);
    if (proof.stretches.depth === 0) return;
    if (proof.stretches.depth <= this.#enough) throw new Halt("epsilon");
    throw new Halt("solver-fault", "the search ran out of work with stretches open");
  }

  #nextTask(): Task | undefined {
    const [sweeps, steps] = [this.#sweeps, this.#steps], enough = this.#passes.at(-1)!;
    const open = this.proof.stretches.all.filter(({ depth }) => depth > enough);
    if (open.length === 0) return void this.#finished.resolve();
    const unswept = without(open, sweeps.claims), free = without(unswept, steps.claims);
    const suitsSweep = ({ isDoubtful }: Stretch): boolean => sweeps.work.areOffered && !isDoubtful;
    const next = deepest(free);
    if (next && !suitsSweep(next)) return this.#task(steps, next);
    if (next && this.races && areStepsDue(sweeps.account, steps.account)) return this.#race(next);
    const stretch = next ?? deepest(unswept.filter(suitsSweep));
    return stretch && this.#task(sweeps, stretch);
  }

  /** A step that a sweep could take instead, so that its failure need not end the run. */
  #race(stretch: Stretch): Task {
    const task = this.#task(this.#steps, stretch);
    return () =>
      task().catch((error) => {
        const isFault = error instanceof Halt && error.reason === "solver-fault";
        if (!isFault || !this.search.oracle.ledger.consistent || !this.proof.margins()) throw error;
        this.races = false;
      });
  }

  #task(
    { work, claims, account }: Lane<{ assign(free: Span, slack: number): Assignment }>,
    stretch: Stretch,
  ): Task {
    const slack = this.#passes.find((pass) => pass < stretch.depth)!;
    const { span, run } = work.assign(stretch, slack);
    claims.add(span);
    // A coarse pass is a small part of the whole proof.
    const worth = 1 / (1 + slack - this.#passes.at(-1)!) ** 2;
    return account.charge(async () => worth * await run().finally(() => claims.delete(span)))!;
  }
}

/** Of those that tie, the westmost. */
function deepest(stretches: readonly Stretch[]): Stretch | undefined {
  return stretches.reduce((best, next) => next.depth > best.depth ? next : best, stretches[0]);
}
