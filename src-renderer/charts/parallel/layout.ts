// Where the axes of the parallel coordinates stand. The better end of each is at the top.
import type { Goal } from "../../../src-core/model/classify.ts";
import type { Span } from "../../../src-core/frontier/drawing/frame.ts";
import type { Pixel } from "../../explore/sliding.ts";
import type { Rectangle, Size } from "../canvas.ts";
import { pixelOn, type Rule } from "../dots.ts";
import { RULED_OUT } from "../levels.ts";

export type Upright = Rule & { x: number; isConstant: boolean };

export type Layout = {
  axes: Upright[];
  /** From the first axis to the last. */
  area: Rectangle;
  /** The distance between two axes. */
  gap: number;
  /** Names of goals alternate between this many tiers, and have this much room. */
  tiers: number;
  nameRoom: number;
};

/** In rem. */
export const LINE_HEIGHT = 1;
export const NAME_LINES = 2;
const ROOM = { narrowestName: 5.5, widestSide: 5, value: 1.7 };

export function layoutOf(
  goals: readonly Pick<Goal, "sense">[],
  spans: readonly Span[],
  { width, height, rem }: Size,
): Layout {
  const tiers = width / goals.length < ROOM.narrowestName * rem ? 2 : 1;
  const side = Math.round(
    Math.min(ROOM.widestSide * rem, tiers * width / (goals.length - 1 + tiers) / 2),
  );
  const gap = Math.floor((width - 2 * side) / (goals.length - 1));
  const top = Math.round((tiers * NAME_LINES * LINE_HEIGHT + ROOM.value) * rem);
  const bottom = Math.max(top + 1, Math.round(height - ROOM.value * rem));
  const axes = goals.map(({ sense }, k) => {
    const { min, max } = spans[k], room = min === max ? Math.abs(min) || 1 : 0;
    const [from, to] = sense === "min" ? [top, bottom] : [bottom, top];
    return { min: min - room, max: max + room, from, to, x: side + k * gap, isConstant: room > 0 };
  });
  const area = { left: side, top, width: gap * (goals.length - 1), height: bottom - top };
  return { axes, area, gap, tiers, nameRoom: Math.min(2 * side, tiers * gap) - 0.5 * rem };
}

export const lineOf = ({ axes }: Layout, values: readonly number[]): Pixel[] =>
  axes.map((axis, k) => [axis.x, pixelOn(axis, values[k])]);

/** The line that passes nearest to a pixel, within `reach`, among those that are not ruled out. */
export function nearestLine(
  { axes, area, gap }: Layout,
  columns: readonly Float64Array[],
  levels: Uint8Array,
  [x, y]: Pixel,
  reach: number,
): number | undefined {
  if (x < area.left - reach || x > area.left + area.width + reach) return undefined;
  const k = Math.max(0, Math.min(axes.length - 2, Math.floor((x - area.left) / gap)));
  const share = Math.max(0, Math.min(1, (x - axes[k].x) / gap));
  let nearest: number | undefined, least = reach ** 2;
  for (let i = 0; i < levels.length; i++) {
    if (levels[i] <= RULED_OUT) continue;
    const a = pixelOn(axes[k], columns[k][i]), b = pixelOn(axes[k + 1], columns[k + 1][i]);
    const distance = (a + share * (b - a) - y) ** 2 / (1 + ((b - a) / gap) ** 2);
    if (distance < least) [nearest, least] = [i, distance];
  }
  return nearest;
}
