// A run's checkpoints: the one that it goes on from, and those that it leaves. Each stands alone,
// with every solution that it rests on.
import type { Memory } from "../methods/checkpoint/memory.ts";
import { CheckpointReader, expect, Misfit } from "../methods/checkpoint/reader.ts";
import { CHECKPOINT_VERSION, CheckpointWriter } from "../methods/checkpoint/writer.ts";
import type { AnyMethod } from "../methods/method.ts";
import type { Model } from "../model/model.ts";
import type { Journal } from "../oracle/journal.ts";
import type { Candidate } from "./engine.ts";
import type { Inheritance } from "./inheritance.ts";

/** What the checked oracles have in common. */
export type Remembering<Found> = {
  readonly journal: Journal<Found>;
  readonly ledger: { readonly solutions: Iterable<Found>; addSolution(solution: Found): void };
  solutionOf(values: Float64Array): Found | undefined;
};

export class Keeper {
  /** Whether the checkpoint that was given turned out not to fit. */
  hasMisfit = false;
  #write?: (to: CheckpointWriter) => void;

  constructor(
    private readonly model: Model,
    private readonly method: AnyMethod,
    private readonly given?: Uint8Array,
    private readonly inheritance?: Inheritance,
  ) {}

  checkpoint(): Uint8Array | undefined {
    if (!this.#write) return this.given;
    const to = new CheckpointWriter();
    to.count(CHECKPOINT_VERSION);
    to.text(this.method.name);
    this.#write(to);
    return to.bytes();
  }

  attach<Found extends Candidate>(oracle: Remembering<Found>): Memory<Found> | undefined {
    const { journal, ledger } = oracle;
    const verify = (values: Float64Array): Found | undefined => oracle.solutionOf(values);
    const earlier = this.inheritance?.verify(verify) ?? [];
    if (!this.method.resumes) return undefined;

    const notes = journal.notes = new Map<string, Found>();
    this.#write = (to) => {
      to.flag(false);
      to.solutions([...ledger.solutions]);
      to.list([...notes], ([key, optimum]) => {
        to.text(key);
        to.solution(optimum);
      });
    };
    const opening = this.#read(false, verify, (from) => ({
      solutions: from.solutions(),
      optima: from.list(() => [from.text(), from.solution()] as const),
    }));
    for (const solution of opening?.solutions ?? []) ledger.addSolution(solution);
    for (const [key, optimum] of opening?.optima ?? []) journal.restore(key, optimum);
    return {
      earlier,
      recall: (read) => this.#read(true, verify, read),
      keep: (write) => {
        journal.notes = undefined;
        this.#write = (to) => {
          to.flag(true);
          write(to);
        };
      },
    };
  }

  /** A checkpoint holds either a method's own state or its opening. */
  #read<Found, State>(
    isOwn: boolean,
    verify: (values: Float64Array) => Found | undefined,
    read: (from: CheckpointReader<Found>) => State,
  ): State | undefined {
    if (!this.given) return undefined;
    const { variables, objectives } = this.model;
    const shape = { variables: variables.length, objectives: objectives.length, verify };
    const from = new CheckpointReader(this.given, shape);
    try {
      expect(from.count() === CHECKPOINT_VERSION && from.text() === this.method.name);
      if (from.flag() !== isOwn) return undefined;
      const state = read(from);
      expect(from.isAtEnd);
      return state;
    } catch (error) {
      if (!(error instanceof Misfit)) throw error;
      this.hasMisfit = true;
    }
  }
}
