// Each decision's least and greatest value over all efficient solutions. The frontier's own solutions
// give most of them; but others may share their points, so every end is then proven.
import type { DecisionRange } from "../frontier/answer.ts";
import type { LinearExpression } from "../model/model.ts";
import { withoutDust } from "../oracle/float/sum.ts";
import type { Candidate } from "../run/engine.ts";
import type { Context } from "./context.ts";
import { type Offer, Standing } from "./optimum/standing.ts";

/** Every pair below holds the lower side first. */
const OUTWARDS = [-1, 1] as const;

export async function decisionRanges({ space, optimiser, report }: Context): Promise<void> {
  const { variables } = space.model, { minimize, survey } = await optimiser();
  const bounds = [space.columns.lower, space.columns.upper];
  const ends = [variables.map(() => Infinity), variables.map(() => -Infinity)];
  /** Ends that are only approached, at an open end of a segment. */
  const limits = [new Set<number>(), new Set<number>()];
  const takeIn = ({ values }: Candidate): void =>
    values.forEach((value, j) => {
      ends[0][j] = Math.min(ends[0][j], value);
      ends[1][j] = Math.max(ends[1][j], value);
    });
  /** Undefined if the sum of these moves has no limit. */
  async function furthest(indices: number[], signs: number[]): Promise<Offer | undefined> {
    const sum: LinearExpression = { kind: "linear", constant: 0, indices, coefficients: signs };
    const cost = space.cost(sum, "max"), standing = new Standing();
    if (await cost.isEndless()) return undefined;
    await minimize(cost, standing);
    takeIn(standing.best!.found);
    return { ...standing.best!, cost: cost.userValue(standing.cost) };
  }
  (await survey()).forEach(takeIn);

  const decisions = [...variables.keys()].filter((j) => !variables[j].auxiliary);
  const staysAt = (side: number, j: number): boolean => ends[1 - side][j] === bounds[side][j];
  const stillPinned = (among: number[]): number[] =>
    among.filter((j) => space.columns.integer[j] && (staysAt(0, j) || staysAt(1, j)));
  // One search shows that none of the integers that stay at a bound can leave it.
  let pinned = stillPinned(decisions);
  for (let before = Infinity; pinned.length > 0 && pinned.length < before;) {
    before = pinned.length;
    const moved = await furthest(pinned, pinned.map((j) => staysAt(0, j) ? 1 : -1));
    pinned = moved ? stillPinned(pinned) : [];
  }

  const settled = new Set(pinned), ranges: DecisionRange[] = [];
  for (const j of decisions) {
    for (const [side, sign] of OUTWARDS.entries()) {
      if (settled.has(j) || ends[side][j] === bounds[side][j]) continue;
      const best = await furthest([j], [sign]);
      ends[side][j] = sign * Number(best?.cost ?? Infinity);
      if (best && !best.isAttained) limits[side].add(j);
    }
    const [least, most] = ends.map((side) =>
      Number.isFinite(side[j]) ? withoutDust(side[j]) : null
    );
    const avoidsZero = [least, most].some((end, side) =>
      end !== null && (OUTWARDS[side] * end < 0 || (end === 0 && limits[side].has(j)))
    );
    const use = avoidsZero ? "always" : least === 0 && most === 0 ? "never" : "depends";
    ranges.push({ name: variables[j].name, least, most, use });
    report({ decisions: ranges }, ranges.length / decisions.length);
  }
}
