// The values that an axis shows, and how zooming and panning change them.
import type { Span } from "../../../src-core/frontier/drawing/frame.ts";

export const ZOOM_STEP = 1.6;

/** Room beside the outermost value, as a share of the span. */
const MARGIN = 0.04;
/** The narrowest span, as shares of the whole and of the size of its values. */
const NARROWEST = { ofWhole: 1e-5, ofValues: 1e-9 };

/** Widened to hold these values too. */
export function spanning(span: Span | undefined, values: readonly number[]): Span {
  const finite = values.filter(Number.isFinite);
  const least = finite.reduce((a, b) => Math.min(a, b), span?.min ?? finite[0] ?? 0);
  const most = finite.reduce((a, b) => Math.max(a, b), span?.max ?? finite[0] ?? 0);
  const room = MARGIN * (most - least || Math.abs(most) || 1);
  return {
    min: span && least >= span.min ? least : least - room,
    max: span && most <= span.max ? most : most + room,
  };
}

/** `factor` times as close. The value `about` stays where it is, unless that would leave `whole`. */
export function zoomed({ min, max }: Span, whole: Span, factor: number, about: number): Span {
  const widest = whole.max - whole.min;
  const narrowest = Math.max(NARROWEST.ofWhole * widest, NARROWEST.ofValues * Math.abs(about));
  const size = Math.max(narrowest, (max - min) / factor);
  if (size >= widest * (1 - 1e-9)) return whole;
  const start = about - (about - min) / (max - min) * size;
  return panned({ min: start, max: start + size }, whole, 0);
}

/** Moved by a share of its own size, but not out of `whole`. */
export function panned({ min, max }: Span, whole: Span, share: number): Span {
  const size = max - min;
  const start = Math.max(whole.min, Math.min(whole.max - size, min + share * size));
  return { min: start, max: start + size };
}
