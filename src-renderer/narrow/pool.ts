// The options that pass the filter, in the forms that the tools for narrowing down work on.
import type { GoalScale } from "../../src-core/frontier/goal-scale.ts";
import { boundsOf, type Ends, Field, type Place } from "../../src-core/frontier/narrowing/field.ts";
import { Guide } from "../../src-core/frontier/narrowing/guide.ts";
import { between } from "../../src-core/frontier/segments.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import { type Option, optionOn, type Piece } from "../explore/options.ts";
import { Weighing } from "../priorities/weighing.ts";
import type { Scope } from "./scope.ts";

export type Contents = {
  goals: Goal[];
  /** Over all options, whatever the filter. */
  scales: GoalScale[];
  pieces: readonly Piece[];
  /** If there are stretches and a filter, the shares of each piece that pass. */
  spans?: readonly (readonly [number, number])[];
  scope: Scope;
};

export class Pool {
  readonly goals: Goal[];
  readonly scales: GoalScale[];
  readonly pieces: readonly Piece[];
  readonly scope: Scope;
  readonly hasStretches: boolean;
  readonly #spans: Contents["spans"];
  #ends?: Ends;
  #field?: Field;
  #guide?: Guide;
  #weighing?: Weighing;

  constructor({ goals, scales, pieces, spans, scope }: Contents) {
    [this.goals, this.scales, this.pieces, this.scope] = [goals, scales, pieces, scope];
    this.hasStretches = pieces.some(({ segment }) => segment);
    this.#spans = spans;
  }

  /** Each goal runs from its best to its worst within the filter. */
  get field(): Field {
    return this.#field ??= new Field(this.#endsOfAll(), boundsOf(this.#endsOfAll(), this.goals));
  }

  /** Answers and weights are measured against all options, so that a filter does not change their meaning. */
  get guide(): Guide {
    return this.#guide ??= new Guide(new Field(this.#endsOfAll(), this.scales));
  }

  get weighing(): Weighing {
    return this.#weighing ??= new Weighing(this.pieces, this.scales, this.#spans);
  }

  optionAt({ index, share }: Place): Option {
    const piece = this.pieces[index];
    const [from, to] = (this.#spans?.[index] ?? [0, 1]).map((end) => optionOn(piece, end).share);
    return optionOn(piece, between(from, to, share));
  }

  #endsOfAll(): Ends {
    if (this.#ends) return this.#ends;
    const at = (share: number): number[][] =>
      this.pieces.map(({ values, segment }, index) =>
        segment ? this.optionAt({ index, share }).values : values
      );
    const from = at(0);
    return this.#ends = { from, to: this.hasStretches ? at(1) : from };
  }
}
