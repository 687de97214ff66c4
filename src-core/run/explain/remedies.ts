// By how much to move constraints' bounds so that the whole model has a solution.
import type { Relaxation } from "../../frontier/result.ts";
import { variablesOf } from "../../model/expression.ts";
import { decimalSum } from "../../model/fraction.ts";
import type { Model } from "../../model/model.ts";
import { Halt } from "../../oracle/halt.ts";
import { type Move, outwards, type Probe, type Trial } from "./probe.ts";
import { conflictsWithin, corrections, hittingSet, lastOf, without } from "./subsets.ts";

/** The model has a verified solution as it stands, so the proof that it has none was wrong. */
export class Refuted extends Error {}

const MOST_ALTERNATIVES = 8;
/** The search for a shorter joint remedy looks at no more conflicts than this. */
const MOST_CONFLICTS = 30;

/** Ever better lists of remedies, so that a halt keeps the last. */
export async function* findRemedies(
  model: Model,
  probe: Probe,
  conflict: number[],
): AsyncGenerator<Relaxation[][]> {
  const all = [...model.constraints.keys()];
  const singles: Relaxation[] = [];
  for (const constraint of likeliestFirst(model, conflict)) {
    const move = await leastMove(model, probe, { constraints: all, moves: [] }, constraint)
      .catch(skipFault);
    if (!move) continue;
    if (amountOf(model, move) <= 0) throw new Refuted();
    singles.push(describe(model, move));
    singles.sort((a, b) => a.by / Math.abs(a.from) - b.by / Math.abs(b.from) || a.by - b.by);
    yield singles.slice(0, MOST_ALTERNATIVES).map((change) => [change]);
  }
  if (singles.length > 0) return;

  const dropped = await lastOf(corrections(probe, all, all), all);
  yield* jointRemedy(model, probe, dropped);
  // One change was ruled out above, so two cannot be bettered.
  const fewer = dropped.length > 2 && await shorterCorrection(probe, all, conflict, dropped.length);
  if (fewer) yield* jointRemedy(model, probe, fewer);
}

/** Time may run out. Limits on long totals are negotiable more often than balances and links. */
function likeliestFirst({ constraints }: Model, conflict: number[]): number[] {
  const promise = (i: number): number => {
    const { lower, upper, expression } = constraints[i];
    return lower === 0 || upper === 0 ? 0 : variablesOf(expression).length;
  };
  return conflict.toSorted((a, b) => promise(b) - promise(a));
}

/** A solver that cannot settle one constraint may still settle the others. */
function skipFault(error: unknown): undefined {
  if (!(error instanceof Halt && error.reason === "solver-fault")) throw error;
}

/** Brings dropped constraints back one by one, each moved no further than it then must be. */
async function* jointRemedy(
  model: Model,
  probe: Probe,
  dropped: number[],
): AsyncGenerator<Relaxation[][]> {
  const moves: Move[] = [];
  for (const [i, constraint] of dropped.entries()) {
    const constraints = without([...model.constraints.keys()], dropped.slice(i + 1));
    const move = await leastMove(model, probe, { constraints, moves }, constraint);
    if (!move) return;
    if (amountOf(model, move) > 0) moves.push(move);
  }
  if (moves.length === 0) throw new Refuted();
  yield [moves.map((move) => describe(model, move))];
}

/** Drops constraints that many conflicts share, and adds the next conflict until none is left. */
async function shorterCorrection(
  probe: Probe,
  all: number[],
  conflict: number[],
  length: number,
): Promise<number[] | undefined> {
  for (const conflicts = [conflict]; conflicts.length <= MOST_CONFLICTS;) {
    const dropped = hittingSet(conflicts);
    if (dropped.length >= length) return undefined;
    const rest = without(all, dropped);
    if (await probe.isFeasible(rest)) return lastOf(corrections(probe, all, dropped), dropped);
    conflicts.push(await lastOf(conflictsWithin(probe, rest), rest));
  }
}

/** The smaller of the least moves of a constraint's two bounds. */
async function leastMove(
  model: Model,
  probe: Probe,
  trial: Trial,
  constraint: number,
): Promise<Move | undefined> {
  let least: Move | undefined;
  for (const bound of ["upper", "lower"] as const) {
    if (!Number.isFinite(model.constraints[constraint][bound])) continue;
    const to = await probe.tightest(trial, constraint, bound);
    if (to === undefined) continue;
    const move = { constraint, bound, to };
    if (!least || amountOf(model, move) < amountOf(model, least)) least = move;
  }
  return least;
}

function amountOf({ constraints }: Model, { constraint, bound, to }: Move): number {
  const from = constraints[constraint][bound];
  // Decimal arithmetic drops the last bits, which may be all that differs.
  return outwards(bound) * (decimalSum(to, -from) || to - from);
}

function describe(model: Model, move: Move): Relaxation {
  const { name, [move.bound]: from } = model.constraints[move.constraint];
  return { constraint: name, bound: move.bound, from, to: move.to + 0, by: amountOf(model, move) };
}
