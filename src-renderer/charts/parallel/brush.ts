// A range of a goal as a piece of its axis, and back.
import type { Span } from "../../../src-core/frontier/drawing/frame.ts";
import { pixelOn, type Rule, valueOn } from "../dots.ts";

/** The pixels of a range's upper and lower end. */
export type Brush = [top: number, bottom: number];

export const NO_LIMITS: Span = { min: -Infinity, max: Infinity };

export function brushOf(axis: Rule, { min, max }: Span): Brush {
  const [a, b] = [min, max]
    .map((value) => pixelOn(axis, Math.max(axis.min, Math.min(axis.max, value))));
  return [Math.min(a, b), Math.max(a, b)];
}

/** With no more digits than a pixel can tell. */
function roundValueOn(axis: Rule, pixel: number): number {
  const unit = 10 ** Math.floor(Math.log10((axis.max - axis.min) / Math.abs(axis.to - axis.from)));
  return Number((Math.round(valueOn(axis, pixel) / unit) * unit).toPrecision(15));
}

/** A side that reaches its end of the axis does not limit, so options that are found later pass too. */
export function limitAt(axis: Rule, side: keyof Span, pixel: number): number {
  const share = (pixel - axis.from) / (axis.to - axis.from);
  if (share <= 0) return side === "min" ? -Infinity : axis.min;
  if (share >= 1) return side === "max" ? Infinity : axis.max;
  return roundValueOn(axis, pixel);
}

export function rangeBetween(axis: Rule, a: number, b: number): Span {
  const [low, high] = valueOn(axis, a) <= valueOn(axis, b) ? [a, b] : [b, a];
  return { min: limitAt(axis, "min", low), max: limitAt(axis, "max", high) };
}

/** Moves one side, up to the other, which keeps its exact value. */
export function withSide(axis: Rule, range: Span, side: keyof Span, pixel: number): Span {
  const limit = limitAt(axis, side, pixel);
  return side === "min"
    ? { min: Math.min(limit, range.max), max: range.max }
    : { min: range.min, max: Math.max(limit, range.min) };
}

/** Slid along the axis, without shrinking at its ends. */
export function slid(axis: Rule, range: Span, pixels: number): Span {
  const [top, bottom] = brushOf(axis, range), [first, last] = brushOf(axis, NO_LIMITS);
  if (top + pixels <= first) return rangeBetween(axis, first, first + bottom - top);
  if (bottom + pixels >= last) return rangeBetween(axis, last - bottom + top, last);
  return rangeBetween(axis, top + pixels, bottom + pixels);
}
