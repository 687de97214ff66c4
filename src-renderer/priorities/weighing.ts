// A frontier as a contest between its single options and the closed ends of its stretches.
import type { GoalScale } from "../../src-core/frontier/goal-scale.ts";
import { type Option, optionOn, type Piece } from "../explore/options.ts";
import { bestCase } from "../../src-core/frontier/narrowing/best-case.ts";
import { Contest, TIE, weighted, type Weights } from "../../src-core/frontier/narrowing/contest.ts";
import { barRegions, centreOf, type Region, triangleRegions } from "./regions.ts";

/** Losses closer than this are the same option, or level with the winner. */
const SAME = 1e-8;
/** With four goals or more, so many options are examined one by one, or else none. */
const [LEAST_EXAMINED, MOST_EXAMINED] = [20, 400];
/** Fewer are examined once options times goals squared, for each, would add up to more than this. */
const EFFORT = 8_000_000;

/** Of the pieces `examined`, how many at best tie; among stretches, how many hold options that never do. */
export type Overlooked = { count: number; examined: number };

export class Weighing {
  readonly candidates: Option[] = [];
  readonly contest: Contest;
  /** Empty with more than three goals, and with three if there are too many to draw. */
  readonly regions: Region[];

  /** `spans` are the shares that a filter leaves of each piece. It may hide what beats an open end. */
  constructor(
    private readonly pieces: readonly Piece[],
    private readonly scales: readonly GoalScale[],
    private readonly spans?: readonly (readonly [number, number])[],
  ) {
    const losses: number[][] = [];
    const keepsOpenEnds = spans ||
      pieces.every(({ segment }) => segment?.from.open && segment.to.open);
    for (const [i, piece] of pieces.entries()) {
      const { segment } = piece;
      for (const share of segment ? spans?.[i] ?? [0, 1] : [0]) {
        if (segment && !keepsOpenEnds && (share === 0 ? segment.from : segment.to).open) continue;
        const option = optionOn(piece, share), own = this.#lossesOf(option.values);
        if (segment && losses.length > 0 && isSame(own, losses[losses.length - 1])) continue;
        this.candidates.push(option);
        losses.push(own);
      }
    }
    this.contest = new Contest(losses);
    const divide = [barRegions, triangleRegions][scales.length - 2];
    this.regions = divide?.(this.contest) ?? [];
  }

  /** Whether an option wins, or ties for the win. */
  wins(values: readonly number[], weights: Weights): boolean {
    const best = this.contest.losses[this.contest.winner(weights)];
    return this.#lossesOf(values).reduce(
      (lag, loss, k) => lag + weights[k] * (loss - best[k]),
      0,
    ) <= SAME;
  }

  /** From 0 for the worst value on every goal to 1 for the best on every one. */
  score(values: readonly number[], weights: Weights): number {
    return 1 - weighted(weights, this.#lossesOf(values));
  }

  /** The candidate at these values, or −1. */
  candidateAt(values: readonly number[]): number {
    const own = this.#lossesOf(values);
    const exact = this.contest.losses.findIndex((other) => other.every((x, k) => x === own[k]));
    return exact >= 0 ? exact : this.contest.losses.findIndex((other) => isSame(own, other));
  }

  /** Weights under which an option wins or ties. Null if there are none; undefined if not known. */
  weightsFor(values: readonly number[]): Weights | null | undefined {
    const candidate = this.candidateAt(values);
    const region = this.regions.find(({ winner }) => winner === candidate);
    if (region) return centreOf(region);
    const weights = this.scales.length === 2
      ? this.#tieAbove(values)
      : candidate < 0
      ? undefined
      : bestCase(this.contest, candidate)?.weights;
    return weights && (this.wins(values, weights) ? weights : null);
  }

  overlooked(): Overlooked {
    const { pieces, contest, regions, spans } = this, examined = pieces.length;
    if (pieces.some(({ segment }) => segment)) {
      const behind = pieces
        .map((piece, i) => optionOn(piece, spans ? (spans[i][0] + spans[i][1]) / 2 : 0.5).values)
        .filter((values) => !this.wins(values, this.#tieAbove(values)));
      return { count: behind.length, examined };
    }
    if (regions.length > 0) return { count: examined - regions.length, examined };
    const affordable = Math.floor(EFFORT / (examined * contest.goalCount ** 2));
    if (affordable < LEAST_EXAMINED) return { count: 0, examined: 0 };
    const stride = Math.ceil(examined / Math.min(MOST_EXAMINED, affordable));
    const cases = pieces.flatMap((_, i) => i % stride === 0 && bestCase(contest, i) || []);
    return { count: cases.filter(({ lead }) => lead <= TIE).length, examined: cases.length };
  }

  /** For two goals: where the two winners on either side of these values tie. */
  #tieAbove(values: readonly number[]): Weights {
    const { regions, contest } = this, [first] = this.#lossesOf(values);
    let [low, high] = [0, regions.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (contest.losses[regions[middle].winner][0] <= first) low = middle;
      else high = middle;
    }
    return regions[low].corners[1];
  }

  #lossesOf(values: readonly number[]): number[] {
    return this.scales.map(({ merit }, k) => 1 - merit(values[k]));
  }
}

function isSame(a: readonly number[], b: readonly number[]): boolean {
  return a.every((loss, k) => Math.abs(loss - b[k]) <= SAME);
}
