// The weights that favour a candidate most, for any number of goals. They solve a matrix game against
// its rivals, by the revised simplex method with the contest's winner as the entering column.
import { type Contest, evenly, TIE, weighted } from "./contest.ts";

/** `lead` is over the best rival: negative if no weights select the candidate. */
export type BestCase = { weights: number[]; lead: number };

/** Makes every payoff positive. */
const SHIFT = 2;
const MOST_PIVOTS_PER_GOAL = 100;
const LEAST_PIVOT = 1e-12;

/** Undefined in the rare case that the simplex method stalls. */
export function bestCase(contest: Contest, candidate: number): BestCase | undefined {
  const { losses, goalCount } = contest, own = losses[candidate];
  if (losses.length === 1) return { weights: evenly(goalCount), lead: Infinity };
  const unit = (k: number): number[] => own.map((_, j) => +(j === k));
  // Each row is one of the inverse basis, then the basic variable's value. Rivals cost 1, slacks 0.
  const rows = own.map((_, k) => [...unit(k), 1]), costs = own.map(() => 0);
  for (let pivots = 0; pivots < MOST_PIVOTS_PER_GOAL * goalCount; pivots++) {
    const duals = own.map((_, k) => weighted(costs, rows.map((row) => row[k])));
    const slack = duals.findIndex((dual) => dual < -LEAST_PIVOT);
    let column = unit(slack);
    if (slack < 0) {
      const total = duals.reduce((sum, dual) => sum + Math.max(0, dual), 0);
      const weights = total > 0
        ? duals.map((dual) => Math.max(0, dual) / total)
        : evenly(goalCount);
      const rival = contest.winner(weights, candidate);
      column = losses[rival].map((loss, k) => loss - own[k] + SHIFT);
      if (weighted(duals, column) >= 1 - TIE / 100) {
        return { weights, lead: contest.lag(weights, rival, candidate) };
      }
    }
    const rates = rows.map((row) => weighted(column, row));
    const ratios = rates.map((rate, i) =>
      rate > LEAST_PIVOT ? rows[i][goalCount] / rate : Infinity
    );
    const leaving = ratios.indexOf(Math.min(...ratios));
    const pivot = rows[leaving].map((entry) => entry / rates[leaving]);
    rows.forEach((row, i) => {
      rows[i] = i === leaving ? pivot : row.map((entry, j) => entry - rates[i] * pivot[j]);
    });
    costs[leaving] = +(slack < 0);
  }
  return undefined;
}
