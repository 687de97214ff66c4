// What the parallel coordinates draw besides the options' lines: stretches, axes and marks.
import { roundValues } from "../../../src-core/frontier/drawing/round-values.ts";
import { isLimiting } from "../../../src-core/frontier/limits.ts";
import { type Choice, endsOf, type Piece } from "../../explore/options.ts";
import type { Pixel } from "../../explore/sliding.ts";
import { goalLabel } from "../../ui/words.ts";
import { setPen, type Size, widthIn, writeOver } from "../canvas.ts";
import { pixelOn } from "../dots.ts";
import { paintLabels, paintPin } from "../marks.ts";
import { mix, paintDot, paintPicks, token } from "../painting.ts";
import type { Scene } from "../scene.svelte.ts";
import { distinctive, wrapped } from "../text.ts";
import { brushOf } from "./brush.ts";
import { type Layout, LINE_HEIGHT, lineOf, NAME_LINES } from "./layout.ts";

type Context = CanvasRenderingContext2D;

const ROUGH = new Intl.NumberFormat(undefined, {
  notation: "compact",
  maximumSignificantDigits: 3,
});

/** A stretch is the fan of lines between those of its ends. */
export function paintFans(
  ctx: Context,
  layout: Layout,
  pieces: readonly Piece[],
  colour: string,
): void {
  ctx.fillStyle = mix(colour, 0.25, "transparent");
  for (const piece of pieces) {
    const [from, to = from] = endsOf(piece).map((values) => lineOf(layout, values));
    if (from.every(([, y], k) => Math.abs(y - to[k][1]) < 1)) continue;
    ctx.beginPath();
    for (const corner of [...from, ...to.toReversed()]) ctx.lineTo(...corner);
    ctx.fill();
  }
}

export function paintAxes(ctx: Context, layout: Layout, scene: Scene, { rem }: Size): void {
  const { axes, area: { top, height }, gap, tiers, nameRoom } = layout,
    { goals, scales } = scene.view;
  const names = goals.map(goalLabel);
  axes.forEach((axis, k) => {
    const { x, min, max, from, to, isConstant } = axis, tier = k % tiers;
    const nameEnd = ((tier + 1) * NAME_LINES - 0.5) * LINE_HEIGHT * rem;
    ctx.fillStyle = token("--ink-soft");
    ctx.fillRect(x - 0.5, top, 1, height);
    if (tier + 1 < tiers) {
      ctx.fillStyle = token("--line-strong");
      ctx.fillRect(x - 0.5, nameEnd + 0.6 * rem, 1, top - nameEnd - 2.2 * rem);
    }
    setPen(ctx, "title", tiers > 1 ? 0.88 * rem : rem, "center");
    const name = distinctive(names[k], names, 0.8 * NAME_LINES * nameRoom, widthIn(ctx));
    const lines = wrapped(name, nameRoom, NAME_LINES, widthIn(ctx));
    lines.forEach((line, i) =>
      ctx.fillText(line, x, nameEnd - (lines.length - 1 - i) * LINE_HEIGHT * rem)
    );

    setPen(ctx, "small", rem, "center");
    const fitted = (value: number): string => {
      const exact = scales[k].format(value);
      return widthIn(ctx)(exact) <= Math.min(gap - 4, nameRoom) ? exact : ROUGH.format(value);
    };
    if (isConstant) return ctx.fillText(fitted(scales[k].best), x, top - rem);
    for (const [value, y] of [[min, from], [max, to]]) {
      ctx.fillText(fitted(value), x, y + (y === top ? -1 : 1.1) * rem);
    }
    if (tiers > 1) return;
    const side = k === 0 ? -1 : 1;
    setPen(ctx, "small", rem, side < 0 ? "right" : "left");
    for (const value of roundValues(min, max, Math.max(2, Math.min(8, height / (3 * rem))))) {
      const y = pixelOn(axis, value);
      if (y < top + 0.5 * rem || y > top + height - 0.5 * rem) continue;
      ctx.fillRect(x, y - 0.5, side * 0.25 * rem, 1);
      writeOver(ctx, scene.tickFormats[k](value), x + side * 0.55 * rem, y);
    }
  });
}

export function paintOverlay(ctx: Context, layout: Layout, scene: Scene, size: Size): void {
  const { picks, selected, hovered, highlights, flags } = scene.marks, { rem } = size;
  const stroke = ({ values }: Pick<Choice, "values">, colour: string, width: number): Pixel[] => {
    const line = lineOf(layout, values);
    ctx.beginPath();
    for (const corner of line) ctx.lineTo(...corner);
    ctx.lineJoin = "round";
    for (const [pen, rim] of [["--surface", 0.14], [colour, 0]] as const) {
      [ctx.strokeStyle, ctx.lineWidth] = [token(pen), (width + rim) * rem];
      ctx.stroke();
    }
    return line;
  };
  const labels = highlights.map((highlight, i) => {
    const line = stroke(highlight, "--highlight", 0.12), at = line[i % line.length];
    return { at, label: highlight.label };
  });
  for (const pick of picks) stroke(pick, "--pick", 0.14);
  for (const flag of flags) {
    ctx.setLineDash(flag.role === "reference" ? [0.3 * rem, 0.3 * rem] : []);
    stroke(flag, "--answer", 0.14);
  }
  ctx.setLineDash([]);
  if (hovered) stroke(hovered, "--ink-soft", 0.14);
  for (const at of selected ? stroke(selected, "--ink", 0.18) : []) {
    paintDot(ctx, at, 0.25 * rem, token("--ink"));
  }
  for (const { at } of labels) paintPin({ ctx, rem }, at);
  for (const k of [0, layout.axes.length - 1]) {
    paintPicks({ ctx, rem, place: (values) => lineOf(layout, values)[k] }, picks);
  }
  paintBrushes(ctx, layout, scene, rem);
  paintLabels({ ctx, rem }, labels, { ...layout.area, left: 0, width: size.width });
}

function paintBrushes(ctx: Context, { axes }: Layout, { view }: Scene, rem: number): void {
  view.filter.ranges.forEach((range, k) => {
    if (!isLimiting(range)) return;
    const [top, bottom] = brushOf(axes[k], range), { x } = axes[k], half = 0.45 * rem;
    ctx.fillStyle = mix(token("--ink"), 0.16, "transparent");
    [ctx.strokeStyle, ctx.lineWidth] = [token("--ink"), 1];
    ctx.fillRect(x - half, top, 2 * half, bottom - top);
    ctx.strokeRect(x - half, top, 2 * half, bottom - top);
    ctx.fillStyle = token("--ink");
    for (const y of [top, bottom]) ctx.fillRect(x - 1.3 * half, y - 1.5, 2.6 * half, 3);
    // Opposite the axis's own numbers.
    const side = k === 0 ? 1 : -1;
    setPen(ctx, "title", 0.9 * rem, side < 0 ? "right" : "left");
    for (const limit of [range.min, range.max].filter(Number.isFinite)) {
      const isTop = (limit === range.min) === (axes[k].from < axes[k].to);
      const spread = Math.max(0, rem - (bottom - top)) / 2,
        y = isTop ? top - spread : bottom + spread;
      writeOver(ctx, view.scales[k].format(limit), x + side * 2 * half, y);
    }
  });
}
