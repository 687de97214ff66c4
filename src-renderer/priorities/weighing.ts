// A frontier as a contest between its single options and the closed ends of its stretches.
import type { GoalScale } from "../../src-core/frontier/goal-scale.ts";
import { type Option, optionOn, type Piece } from "../explore/options.ts";
import { bestCase } from "../../src-core/frontier/narrowing/best-case.ts";
import { Contest, TIE, type Weights } from "../../src-core/frontier/narrowing/contest.ts";
import { barRegions, centreOf, type Region, triangleRegions } from "./regions.ts";

/** Losses closer than this are the same option, or level with the winner. */
const SAME = 1e-8;
/** With four goals or more, no more options than this are examined one by one. */
const MOST_EXAMINED = 400;

/** Of the pieces `examined`, how many at best tie; among stretches, how many hold options that never do. */
export type Overlooked = { count: number; examined: number };

export class Weighing {
  readonly candidates: Option[] = [];
  readonly contest: Contest;
  /** Empty with more than three goals. */
  readonly regions: Region[];

  constructor(private readonly pieces: readonly Piece[], private readonly scales: GoalScale[]) {
    const losses: number[][] = [];
    for (const piece of pieces) {
      const { segment } = piece;
      for (const share of segment ? [0, 1] : [0]) {
        if (segment && (share === 0 ? segment.from : segment.to).open) continue;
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
      : bestCase(this.contest, candidate)?.weights;
    return weights && (this.wins(values, weights) ? weights : null);
  }

  overlooked(): Overlooked {
    const { pieces, contest, regions } = this, examined = pieces.length;
    if (pieces.some(({ segment }) => segment)) {
      const behind = pieces.map((piece) => optionOn(piece, 0.5).values)
        .filter((values) => !this.wins(values, this.#tieAbove(values)));
      return { count: behind.length, examined };
    }
    if (regions.length > 0) return { count: examined - regions.length, examined };
    const stride = Math.ceil(examined / MOST_EXAMINED);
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
