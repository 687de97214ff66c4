// A chart as a picture that stands alone: with a background, a heading and its legend.
import { cleared, setPen, type Size, widthIn } from "../canvas.ts";
import { FIRST_SHADE } from "../levels.ts";
import { type ColourKey, type Entry, type Legend, SWATCH } from "../legend.ts";
import { token } from "../painting.ts";
import type { Palette } from "../palette.ts";
import { isolated, shortened, wrapped } from "../text.ts";

export type Caption = { title: string; text: string; legend: Legend; palette: Palette };
type Context = CanvasRenderingContext2D;
type Item = { width: number; paint(x: number, y: number): void };

/** In rem. */
const ROOM = { margin: 1.25, title: 1.75, line: 1.3, ramp: 4, gap: 1, swatch: 1.3 };

/** `size` is that of the layers, which are painted in order. */
export function compose(
  layers: readonly HTMLCanvasElement[],
  size: Size,
  { title, text, legend, palette }: Caption,
): HTMLCanvasElement {
  const { width, height, rem } = size,
    margin = Math.round(ROOM.margin * rem),
    line = ROOM.line * rem;
  const canvas = document.createElement("canvas"), ctx = canvas.getContext("2d")!;
  setPen(ctx, "plain", rem, "left");
  const lines = wrapped(text, width, 4, widthIn(ctx));
  const rows = rowsOf([
    ...legend.key ? keyItems(ctx, legend.key, palette, size) : [],
    ...legend.entries.map((entry) => entryItem(ctx, entry, rem)),
  ], size);
  const top = Math.round(margin + ROOM.title * rem + (lines.length + 0.5) * line);
  const whole = {
    width: width + 2 * margin,
    height: top + height + rows.length * line + 1.5 * margin,
  };
  cleared(canvas, { ...size, ...whole });
  ctx.fillStyle = token("--surface");
  ctx.fillRect(0, 0, whole.width + 1, whole.height + 1);
  for (const layer of layers) ctx.drawImage(layer, margin, top, width, height);
  setPen(ctx, "heading", rem, "left");
  ctx.fillText(shortened(title, width, widthIn(ctx)), margin, margin + ROOM.title * rem / 2);
  setPen(ctx, "plain", rem, "left");
  lines.forEach((text, i) =>
    ctx.fillText(text, margin, margin + ROOM.title * rem + (i + 0.5) * line)
  );
  rows.forEach((row, i) => {
    let x = margin;
    for (const item of row) {
      item.paint(x, top + height + margin / 2 + (i + 0.5) * line);
      x += item.width + ROOM.gap * rem;
    }
  });
  return canvas;
}

function rowsOf(items: readonly Item[], { width, rem }: Size): Item[][] {
  const rows: Item[][] = [];
  let used = Infinity;
  for (const item of items) {
    if (used + item.width > width) used = 0;
    if (used === 0) rows.push([]);
    rows[rows.length - 1].push(item);
    used += item.width + ROOM.gap * rem;
  }
  return rows;
}

function keyItems(
  ctx: Context,
  key: ColourKey,
  { colours }: Palette,
  { width, rem }: Size,
): Item[] {
  const widthOf = widthIn(ctx), shades = colours.slice(FIRST_SHADE), ramp = ROOM.ramp * rem;
  const name = `Colour: ${isolated(shortened(key.name, width - 4 * rem, widthOf))}`;
  const start = widthOf(`${key.worst}  `), best = `  ${key.best}`;
  const paintRamp = (x: number, y: number): void => {
    ctx.fillText(key.worst, x, y);
    ctx.fillText(best, x + start + ramp, y);
    ctx.save();
    const gradient = ctx.fillStyle = ctx.createLinearGradient(x + start, 0, x + start + ramp, 0);
    shades.forEach((shade, i) => gradient.addColorStop(i / (shades.length - 1), shade));
    ctx.fillRect(x + start, y - 0.25 * rem, ramp, 0.5 * rem);
    ctx.restore();
  };
  return [
    { width: widthOf(name), paint: (x, y) => ctx.fillText(name, x, y) },
    { width: start + ramp + widthOf(best), paint: paintRamp },
  ];
}

function entryItem(ctx: Context, { label, swatch }: Entry, rem: number): Item {
  const { path, fill, stroke, opacity = 1 } = swatch, scale = rem / SWATCH.width;
  const paint = (x: number, y: number): void => {
    ctx.fillText(label, x + ROOM.swatch * rem, y);
    ctx.save();
    ctx.transform(scale, 0, 0, scale, x, y - scale * SWATCH.height / 2);
    [ctx.globalAlpha, ctx.lineWidth] = [opacity, SWATCH.line];
    [ctx.fillStyle, ctx.strokeStyle] = [fill, stroke].map((name) =>
      name ? token(name) : "transparent"
    );
    ctx.fill(new Path2D(path));
    ctx.stroke(new Path2D(path));
    ctx.restore();
  };
  return { width: ROOM.swatch * rem + widthIn(ctx)(label), paint };
}
