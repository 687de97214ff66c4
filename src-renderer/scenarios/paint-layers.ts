// Frontiers and shortlisted options on a canvas.
import type { ScenarioFrontier } from "../../src-main/api/views.ts";
import { type Easel, token } from "../charts/painting.ts";
import type { Pixel } from "../explore/sliding.ts";
import { type Mark, STAR } from "./marks.ts";

export type Layer = { name: string; mark: Mark; frontier: ScenarioFrontier };
/** `moved` is where its decisions land in the open scenario, if that is elsewhere. */
export type Pin = { name: string; values: number[]; moved?: number[] };

/** Beyond this many stretches, rings at their open ends would hide the lines. */
const MOST_RINGED = 60;
const LONGEST_LABEL = 22;

/** In the middle, as long names often differ only at their ends. */
export function shortened(text: string, most: number): string {
  const letters = [...text], half = most >> 1;
  return letters.length > most
    ? letters.toSpliced(half, letters.length - most + 1, "…").join("")
    : text;
}

/** `weight` is larger for the lowest layer, so that it shows around those that coincide with it. */
export function paintLayer(easel: Easel, { mark, frontier }: Layer, weight: number): void {
  const { ctx, place, rem } = easel, { points, segments, enclosure } = frontier;
  const colour = token(mark.colour);
  ctx.strokeStyle = colour;
  ctx.lineWidth = 0.14 * rem * weight ** 2;
  for (const isProven of [true, false]) {
    ctx.setLineDash(isProven ? [] : [0.3 * rem, 0.3 * rem]);
    ctx.beginPath();
    for (const { from, to, proven } of segments) {
      if (proven !== isProven) continue;
      ctx.moveTo(...place(from.values));
      ctx.lineTo(...place(to.values));
    }
    ctx.stroke();
  }
  ctx.setLineDash([]);

  const size = rem * weight * Math.max(0.13, 0.32 - 0.035 * Math.log2(1 + points.length / 20));
  const put = (items: readonly { values: number[] }[], gap: number, isHollow: boolean): void =>
    stamp(easel, mark, spaced(items.map(({ values }) => place(values)), gap), size, isHollow);
  const ends = segments.filter(({ proven }) => proven).flatMap(({ from, to }) => [from, to]);
  if (segments.length <= MOST_RINGED) put(ends.filter(({ open }) => open), 1, true);
  put(ends.filter(({ open }) => !open), 2.5 * rem, false);
  // No option of an enclosure is proven, and its band says so.
  if (enclosure) return put(points, 3 * size, false);
  put(points.filter(({ proven }) => !proven), size, true);
  put(points.filter(({ proven }) => proven), size, false);
}

/** Names go towards `better`, the corner of the plot in which the fewest options lie. */
export function paintPins(easel: Easel, pins: readonly Pin[], better: Pixel): void {
  const { ctx, place, rem } = easel, [ink, surface] = ["--ink", "--surface"].map(token);
  const labelled: DOMRect[] = [];
  ctx.font = `600 ${0.8125 * rem}px ${token("--font")}`;
  [ctx.textBaseline, ctx.textAlign, ctx.lineJoin] = ["middle", "left", "round"];
  for (const { values, moved } of pins) {
    if (moved) {
      [ctx.strokeStyle, ctx.lineWidth] = [token(STAR.colour), 0.09 * rem];
      ctx.beginPath();
      ctx.moveTo(...place(values));
      ctx.lineTo(...place(moved));
      ctx.stroke();
      stamp(easel, STAR, [place(moved)], 0.45 * rem, true);
    }
    stamp(easel, STAR, [place(values)], 0.55 * rem, false);
  }
  for (const { name, values } of pins) {
    const text = shortened(name, LONGEST_LABEL), { width } = ctx.measureText(text);
    const [x, y] = place(values), start = better[0] > 0 ? x + 0.5 * rem : x - 0.5 * rem - width;
    const left = Math.max(0, Math.min(start, ctx.canvas.clientWidth - width));
    const box = new DOMRect(left, Math.max(0.5 * rem, y + better[1] * rem), width, rem);
    if (labelled.some((other) => overlap(box, other))) continue;
    labelled.push(box);
    [ctx.strokeStyle, ctx.fillStyle, ctx.lineWidth] = [surface, ink, 0.25 * rem];
    ctx.strokeText(text, box.x, box.y);
    ctx.fillText(text, box.x, box.y);
  }
}

const overlap = (a: DOMRect, b: DOMRect): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** The first in each square of side `gap`: the others would lie under it. */
function spaced(pixels: Pixel[], gap: number): Pixel[] {
  const taken = new Set<number>();
  return pixels.filter(([x, y]) => {
    const cell = Math.round(x / gap) * 2 ** 16 + Math.round(y / gap);
    return !taken.has(cell) && taken.add(cell);
  });
}

function stamp({ ctx }: Easel, mark: Mark, at: Pixel[], size: number, isHollow: boolean): void {
  const shape = new Path2D(mark.path), [colour, surface] = [mark.colour, "--surface"].map(token);
  const upright = ctx.getTransform();
  [ctx.fillStyle, ctx.strokeStyle] = isHollow ? [surface, colour] : [colour, surface];
  ctx.lineWidth = (isHollow ? 1.5 : 0.5) / size;
  for (const [x, y] of at) {
    ctx.transform(size, 0, 0, size, x, y);
    ctx.fill(shape);
    ctx.stroke(shape);
    ctx.setTransform(upright);
  }
}
