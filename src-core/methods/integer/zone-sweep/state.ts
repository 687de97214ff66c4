// What a checkpoint of zone-sweep holds.
import type { Solution } from "../../../oracle/ledger.ts";
import { type CheckpointReader, expect } from "../../checkpoint/reader.ts";
import type { CheckpointWriter } from "../../checkpoint/writer.ts";
import type { RegionState } from "./search-region.ts";
import type { SpreadState } from "./spread.ts";

export type State = {
  readonly anchors: readonly Solution[];
  readonly proven: readonly Solution[];
  readonly spread: SpreadState;
  /** Missing once a level is too large for floats. */
  readonly region?: RegionState;
};

export function writeState(to: CheckpointWriter, { anchors, proven, spread, region }: State): void {
  for (const anchor of anchors) to.solution(anchor);
  to.solutions(proven);

  const places = new Map<unknown, number>(spread.points.map((point, place) => [point, place]));
  to.numbers(spread.units);
  to.list(spread.points, (point) => to.levels(point));
  to.list(spread.depths, ([{ bound, definingPoints }, depth]) => {
    to.levels(bound);
    for (const points of definingPoints) to.list(points, (point) => to.count(places.get(point)!));
    to.number(depth);
  });

  to.flag(region !== undefined);
  if (!region) return;
  to.solutions(region.candidates);
  for (const corners of [region.open, region.closed]) {
    to.count(corners.length);
    to.numbers(corners);
  }
}

export function readState(from: CheckpointReader<Solution>): State {
  const anchors = from.vector(() => from.solution()), proven = from.solutions();

  const units = from.vector(() => from.number(0, Number.MAX_VALUE));
  const points = from.list(() => from.wholes());
  const depths = from.list(() => {
    const bound = from.levels();
    const definingPoints = from.vector(() => from.list(() => points[from.count(points.length)]));
    return [{ bound, definingPoints }, from.number(0)] as const;
  });
  const spread = { units, points, depths };

  if (!from.flag()) return { anchors, proven, spread };
  const corners = (): Float64Array => {
    const levels = Float64Array.from(from.list(() => from.number()));
    expect(levels.length % anchors.length === 0);
    expect(levels.every((level) => level === Infinity || Number.isInteger(level)));
    return levels;
  };
  const region = { candidates: from.solutions(), open: corners(), closed: corners() };
  return { anchors, proven, spread, region };
}
