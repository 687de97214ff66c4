// The options on the plane of two goals: the scatter plot, or one cell of the matrix.
import { isWithin } from "../../src-core/frontier/drawing/frame.ts";
import type { Region } from "../../src-core/frontier/result.ts";
import { Band } from "../enclosure/band.ts";
import type { Pixel } from "../explore/sliding.ts";
import { clipTo, type Rectangle } from "./canvas.ts";
import { Cloud, optionRadius, smallRadius } from "./cloud.ts";
import { type Dots, pixelOn, type Rule } from "./dots.ts";
import { type Easel, mix, paintChains, paintFaces, token } from "./painting.ts";
import type { Scene } from "./scene.svelte.ts";

export type Axis = Rule & { goal: number };

/** A small plane is at least this many radii of a dot wide and high. */
const RADII_PER_SIDE = 26;

export class Plane {
  readonly area: Rectangle;

  constructor(readonly x: Axis, readonly y: Axis) {
    this.area = { left: x.from, top: y.to, width: x.to - x.from, height: y.from - y.to };
  }

  readonly place = (values: readonly number[]): Pixel => [
    pixelOn(this.x, values[this.x.goal]),
    pixelOn(this.y, values[this.y.goal]),
  ];

  readonly isInSight = (values: readonly number[]): boolean =>
    [this.x, this.y].every((axis) => isWithin(axis, values[axis.goal]));

  /** Cut to the axes. */
  rectangleOf({ lower, upper }: Region): [number, number, number, number] {
    const [[left, right], [bottom, top]] = [this.x, this.y].map((axis) => {
      const { goal, min, max } = axis;
      return [lower[goal] ?? min, upper[goal] ?? max]
        .map((value) => pixelOn(axis, Math.min(max, Math.max(min, value))));
    });
    return [left, top, right - left, bottom - top];
  }
}

/** Keeps its buffers from one frame to the next. */
export class PlanePainter {
  readonly #band = new Band();
  readonly #cloud = new Cloud();

  /** `share` is the number of planes that are painted together. */
  paint(easel: Easel, scene: Scene, plane: Plane, dots: Dots, share: number = 1): void {
    const { ctx } = easel, { view, projector, chains, levels, palette } = scene, { x, y } = plane;
    ctx.save();
    clipTo(ctx, plane.area);
    ctx.beginPath();
    for (const region of scene.openRegionsOn(x.goal, y.goal)) {
      ctx.rect(...plane.rectangleOf(region));
    }
    ctx.fillStyle = mix(token("--pick"), 0.14, "transparent");
    ctx.fill();
    if (projector) this.#band.paint(ctx, projector, view.goals, x, y);
    if (view.filter.isActive) paintLimits(easel, scene, plane);
    paintFaceLayers(easel, scene);
    if (chains.kept !== chains.all) paintChains(easel, chains.all, token("--ruled-out"));
    paintChains(easel, chains.kept);
    ctx.restore();
    const { hasStretches, isEnclosed } = view;
    const largest = Math.min(plane.area.width, plane.area.height) / RADII_PER_SIDE / easel.rem;
    const radiusAmong = isEnclosed || share > 1
      ? (count: number) => Math.min(Math.max(smallRadius(Infinity), largest), smallRadius(count))
      : (count: number) => (hasStretches ? 0.85 : 1) * optionRadius(count + chains.all.length);
    this.#cloud.paint(easel, plane.area, dots, {
      levels,
      kept: scene.kept,
      palette,
      radiusAmong,
      hasStretches,
      share,
    });
  }
}

export function paintFaceLayers(easel: Easel, { faces: { all, kept } }: Scene): void {
  if (kept !== all) paintFaces(easel, all, 0.08, token("--line-strong"));
  paintFaces(easel, kept, 0.08);
}

/** The filter's limits on the two goals as lines. An enclosure fades beyond them. */
function paintLimits({ ctx, rem }: Easel, { view, projector }: Scene, plane: Plane): void {
  const { ranges } = view.filter, { area } = plane;
  const kept = plane.rectangleOf({
    lower: ranges.map(({ min }) => min),
    upper: ranges.map(({ max }) => max),
  });
  if (projector) {
    ctx.beginPath();
    ctx.rect(area.left, area.top, area.width, area.height);
    ctx.rect(...kept);
    ctx.fillStyle = mix(token("--surface"), 0.6, "transparent");
    ctx.fill("evenodd");
  }
  ctx.beginPath();
  for (const axis of [plane.x, plane.y]) {
    const { min, max } = ranges[axis.goal];
    for (const limit of [min, max].filter((limit) => isWithin(axis, limit))) {
      const at = pixelOn(axis, limit), isUpright = axis === plane.x;
      ctx.moveTo(isUpright ? at : area.left, isUpright ? area.top : at);
      ctx.lineTo(isUpright ? at : plane.x.to, isUpright ? plane.y.from : at);
    }
  }
  [ctx.strokeStyle, ctx.lineWidth] = [token("--ink-soft"), 1];
  ctx.setLineDash([0.25 * rem, 0.25 * rem]);
  ctx.stroke();
  ctx.setLineDash([]);
}
