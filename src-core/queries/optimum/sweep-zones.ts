// Sweeps a list of zones to the end, on all workers.
import { Closer } from "../../methods/integer/zone-sweep/closer.ts";
import { SearchRegion } from "../../methods/integer/zone-sweep/search-region.ts";
import { workLoop } from "../../methods/work-loop.ts";
import type { CheckedOracle } from "../../oracle/checked-oracle.ts";
import type { Solution } from "../../oracle/ledger.ts";
import type { SweepAim } from "../../oracle/oracle.ts";

export type Corner = ArrayLike<number>;
export type Frame = { readonly ideal: readonly number[]; readonly ranges: readonly number[] };

/** The kernel would not or could not finish. */
export class Declined extends Error {}

/**
 * Solutions that stand for all others in the zones, as the aim says. Some may dominate others.
 * If there are more than `most`, the sweep is unfinished and they stand for nothing.
 * @throws {Halt | Declined}
 */
export async function sweepZones(
  oracle: CheckedOracle,
  { ideal, ranges }: Frame,
  corners: readonly Corner[],
  aim: SweepAim = {},
  most: number = Infinity,
): Promise<Solution[]> {
  const region = new SearchRegion(ideal, corners), found: Solution[] = [];
  const slack = aim.slack?.map(BigInt);
  const feasible = (solution: Solution): void => {
    const { values, point } = solution;
    found.push(solution);
    if (aim.screens) region.zones.discardHolding(Float64Array.from(point, Number));
    else {region.add(
        slack
          ? {
            values,
            point: point.map((level, k) => level - slack[k]),
          }
          : solution,
      );}
  };
  const findings = { feasible, efficient: feasible, isReported: () => false };
  const closer = new Closer(oracle, region, findings, ideal, ranges, aim);
  await workLoop(oracle.concurrency, (idle) => {
    const sweep = found.length > most ? undefined : closer.nextSweep(idle);
    return sweep && (async () => void await sweep());
  });
  if (region.zones.liveCount > 0 && found.length <= most) throw new Declined();
  return found;
}
