// Proves spans of a front, in passes of falling depth. The tree's sweeps and a solver's steps do the
// work, whichever proves more in a second.
import type { CheckedFloatOracle } from "../../../oracle/float/checked-oracle.ts";
import { Halt } from "../../../oracle/halt.ts";
import { Account, areStepsDue } from "../../time-accounts.ts";
import { type Task, workLoop } from "../../work-loop.ts";
import type { Proof } from "./proof.ts";
import { Steps } from "./steps.ts";
import { type Span, type Stretch, within, without } from "./stretches.ts";
import { type Assignment, Sweeps } from "./sweeps.ts";

/** A kind of task, with the spans that its workers have and the time that it has had. */
type Lane<Work> = { readonly work: Work; readonly claims: Set<Span>; readonly account: Account };

const laneOf = <Work>(work: Work): Lane<Work> => ({
  work,
  claims: new Set(),
  account: new Account(),
});

export class Schedule {
  readonly #sweeps: Lane<Sweeps>;
  readonly #steps: Lane<Steps>;

  /** With `takesChords`, rough passes leave chords where slices have many edges. */
  constructor(
    private readonly oracle: CheckedFloatOracle,
    private readonly proof: Proof,
    private races: boolean,
    takesChords: boolean = false,
  ) {
    this.#sweeps = laneOf(new Sweeps(oracle, proof, takesChords));
    this.#steps = laneOf(new Steps(oracle, proof, () => !this.#sweeps.work.areOffered));
  }

  /** Returns once the spans are proven to the last of the depths. They must not overlap. */
  async prove(spans: readonly Span[], passes: readonly number[]): Promise<void> {
    const finished = Promise.withResolvers<void>();
    const open = (): Stretch[] =>
      within(this.proof.stretches.all.filter(({ depth }) => depth > passes.at(-1)!), spans);
    const work = workLoop(this.oracle, () => {
      const stretches = open();
      return stretches.length > 0 ? this.#nextTask(stretches, passes) : void finished.resolve();
    });
    // A step that is still under way must not hold up a finished proof, nor the next one.
    await Promise.race([work, finished.promise]);
    this.#steps.claims.clear();
    this.#sweeps.claims.clear();
    if (open().length === 0) return;
    throw new Halt("solver-fault", "the search ran out of work with stretches open");
  }

  #nextTask(open: readonly Stretch[], passes: readonly number[]): Task | undefined {
    const [sweeps, steps] = [this.#sweeps, this.#steps];
    const unswept = without(open, sweeps.claims), free = without(unswept, steps.claims);
    const suitsSweep = ({ isDoubtful }: Stretch): boolean => sweeps.work.areOffered && !isDoubtful;
    const next = deepest(free);
    if (next && !suitsSweep(next)) return this.#task(steps, next, passes);
    if (next && this.races && areStepsDue(sweeps.account, steps.account)) {
      return this.#racing(this.#task(steps, next, passes));
    }
    const stretch = next ?? deepest(unswept.filter(suitsSweep));
    return stretch && this.#task(sweeps, stretch, passes);
  }

  /** A step that a sweep could take instead, so that its failure need not end the run. */
  #racing(task: Task): Task {
    return () =>
      task().catch((error) => {
        const isFault = error instanceof Halt && error.reason === "solver-fault";
        if (!isFault || !this.oracle.ledger.consistent || !this.proof.margins()) throw error;
        this.races = false;
      });
  }

  #task(
    { work, claims, account }: Lane<{ assign(free: Span, slack: number): Assignment }>,
    stretch: Stretch,
    passes: readonly number[],
  ): Task {
    const slack = passes.find((pass) => pass < stretch.depth)!;
    const { span, run } = work.assign(stretch, slack);
    claims.add(span);
    // A coarse pass is a small part of the whole proof.
    const worth = 1 / (1 + slack - passes.at(-1)!) ** 2;
    return account.charge(async () => worth * await run().finally(() => claims.delete(span)))!;
  }
}

/** Of those that tie, the westmost. */
function deepest(stretches: readonly Stretch[]): Stretch | undefined {
  return stretches.reduce((best, next) => next.depth > best.depth ? next : best, stretches[0]);
}
