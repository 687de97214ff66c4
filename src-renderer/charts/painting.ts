// The shapes that the charts share: faces, stretches, stars and rings.
import { lowerHull } from "../../src-core/frontier/drawing/hull.ts";
import type { Chain } from "./chains.ts";
import type { Choice, Piece } from "../explore/options.ts";
import type { Pixel } from "../explore/sliding.ts";

export type Easel = {
  ctx: CanvasRenderingContext2D;
  place(values: readonly number[]): Pixel;
  rem: number;
};

/** A line shorter than this many marks would vanish under those at its ends. */
const ROOM_FOR_ENDS = 1.5;
/** More lines than this crowd the plot even so, and only the long ones get their marks. */
const FEW_CHAINS = 60;

const tokens = new Map<string, string>();

/** Kept by theme: asking the page in the middle of an update makes it work out its styles again. */
export function token(name: string): string {
  const root = document.documentElement, key = `${root.dataset.theme} ${name}`;
  if (!tokens.get(key)) tokens.set(key, getComputedStyle(root).getPropertyValue(name));
  return tokens.get(key)!;
}

export function mix(colour: string, share: number, rest: string): string {
  return `color-mix(in oklab, ${colour} ${Math.round(100 * share)}%, ${rest})`;
}

export function paintChains(
  { ctx, place, rem }: Easel,
  chains: readonly Chain[],
  colour?: string,
): void {
  if (chains.length === 0) return;
  const [accent, soft] = ["--accent", "--ink-soft"].map((name) => colour ?? token(name));
  const surface = token("--surface");
  const radius = 0.25 * rem, lines = [new Path2D(), new Path2D()];
  const ends: { at: Pixel; open: boolean; proven: boolean }[] = [], switches: Pixel[] = [];
  chains.forEach(({ segments, joinsPrevious, joinsNext }, i) => {
    const { from, proven, slice } = segments[0], { to } = segments[segments.length - 1];
    const [start, end] = [place(from.values), place(to.values)], line = lines[+proven];
    line.moveTo(...start);
    let last = start;
    for (const segment of segments) {
      const next = place(segment.to.values);
      if (distance(last, next) >= 1) line.lineTo(...last = next);
    }
    // A line of no length would not be drawn at all.
    line.lineTo(end[0] + 0.01, end[1]);
    if (chains.length > FEW_CHAINS && distance(start, end) < 2 * ROOM_FOR_ENDS * radius) return;
    if (!joinsPrevious) ends.push({ at: start, open: from.open, proven });
    else if (chains[i - 1].segments[0].slice !== slice) switches.push(start);
    if (!joinsNext) ends.push({ at: end, open: to.open, proven });
  });
  [ctx.lineCap, ctx.lineJoin, ctx.lineWidth] = ["round", "round", 0.17 * rem];
  ctx.strokeStyle = accent;
  ctx.stroke(lines[1]);
  ctx.strokeStyle = soft;
  ctx.setLineDash([0.2 * rem, 0.35 * rem]);
  ctx.stroke(lines[0]);
  ctx.setLineDash([]);
  ctx.lineWidth = 0.11 * rem;
  [ctx.fillStyle, ctx.strokeStyle] = [accent, surface];
  for (const [x, y] of switches) {
    const reach = 1.35 * radius;
    trace(ctx, [[x - reach, y], [x, y - reach], [x + reach, y], [x, y + reach]]);
    ctx.stroke();
    ctx.fill();
  }
  // The closed ends come last: where one lies on an open end, an option is there.
  for (const { at, open, proven } of ends.sort((a, b) => +b.open - +a.open)) {
    ctx.strokeStyle = proven ? accent : soft;
    ctx.fillStyle = open ? surface : ctx.strokeStyle;
    ctx.beginPath();
    ctx.arc(...at, open ? radius : 0.8 * radius, 0, 2 * Math.PI);
    ctx.fill();
    ctx.stroke();
  }
}

export function paintFaces(
  { ctx, place }: Easel,
  faces: readonly number[][][],
  opacity: number,
  colour: string = token("--accent"),
): void {
  [ctx.lineJoin, ctx.lineWidth] = ["round", 1];
  ctx.strokeStyle = mix(colour, 0.4, "transparent");
  ctx.fillStyle = mix(colour, opacity, "transparent");
  for (const face of faces) {
    trace(ctx, outline(face.map(place)));
    ctx.fill();
    ctx.stroke();
  }
}

export function paintPicks({ ctx, place, rem }: Easel, picks: readonly Choice[]): void {
  ctx.lineWidth = 0.125 * rem;
  [ctx.fillStyle, ctx.strokeStyle] = [token("--pick"), token("--surface")];
  for (const { values } of picks) {
    const [x, y] = place(values);
    trace(
      ctx,
      Array.from({ length: 10 }, (_, corner) => {
        const [reach, angle] = [0.65 * rem / (1 + corner % 2), corner * Math.PI / 5];
        return [x + reach * Math.sin(angle), y - reach * Math.cos(angle)];
      }),
    );
    ctx.stroke();
    ctx.fill();
  }
}

export function paintDot(
  ctx: CanvasRenderingContext2D,
  at: Pixel,
  radius: number,
  colour: string,
): void {
  ctx.fillStyle = colour;
  ctx.beginPath();
  ctx.arc(...at, radius, 0, 2 * Math.PI);
  ctx.fill();
}

/** Clears the crowd of dots around one option. */
export function paintSpot({ ctx, place, rem }: Easel, { values }: Choice, radius: number): void {
  paintDot(ctx, place(values), radius + 0.2 * rem, token("--surface"));
  paintDot(ctx, place(values), 0.2 * rem, token("--accent"));
}

/** The stretch that is selected, as a glow around its line. */
export function paintGlow({ ctx, place, rem }: Easel, { segment }: Piece): void {
  if (!segment) return;
  [ctx.lineJoin, ctx.lineWidth] = ["round", 0.7 * rem];
  ctx.strokeStyle = mix(token("--accent"), 0.2, "transparent");
  trace(ctx, [place(segment.from.values), place(segment.to.values)]);
  ctx.stroke();
}

export function paintRing(easel: Easel, { values }: Choice, radius: number, colour: string): void {
  const { ctx, place, rem } = easel;
  [ctx.lineWidth, ctx.strokeStyle] = [0.125 * rem, token(colour)];
  ctx.beginPath();
  ctx.arc(...place(values), radius, 0, 2 * Math.PI);
  ctx.stroke();
}

const distance = (a: Pixel, b: Pixel): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

function trace(ctx: CanvasRenderingContext2D, corners: readonly Pixel[]): void {
  ctx.beginPath();
  for (const corner of corners) ctx.lineTo(...corner);
  ctx.closePath();
}

function outline(corners: Pixel[]): Pixel[] {
  corners.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [corners, corners.toReversed()].flatMap((side) => lowerHull(side, (corner) => corner));
}
