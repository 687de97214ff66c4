// Paints dots: a few one by one, and a crowd through a buffer of pixels. None is left out.
import { PixelSheet, type Rectangle } from "./canvas.ts";
import { cellsOf, type Dots, stamped } from "./dots.ts";
import { RULED_OUT, UNPROVEN } from "./levels.ts";
import { type Easel, token } from "./painting.ts";
import type { Palette } from "./palette.ts";

export type CloudStyle = {
  levels: Uint8Array;
  /** The places of the levels that are not ruled out. */
  kept: Uint32Array;
  palette: Palette;
  /** Of a dot among so many, in rem. */
  radiusAmong(count: number): number;
  /** Beside stretches a hollow mark is an open end, so there grey alone says "unproven". */
  hasStretches: boolean;
  /** How many clouds share the time of one frame. */
  share?: number;
};

const MOST_ROUND_DOTS = 1500;
/** Up to so many dots have a rim that sets them off from each other. */
const MOST_RIMS = 200;
const MOST_CELLS = 1_200_000;

export const optionRadius = (count: number): number =>
  Math.max(0.1, 0.4 - 0.035 * Math.log2(1 + count / 12));

/** For the options of an enclosure, which must leave it in sight, and for small plots. */
export const smallRadius = (count: number): number =>
  Math.max(0.055, 0.22 - 0.028 * Math.log2(1 + count / 15));

export class Cloud {
  readonly #sheet = new PixelSheet();
  /** Both last as long as the same dots are painted. */
  #inSight?: { dots: Dots; count: number };
  #places?: { dots: Dots; layout: string; cells: Int32Array };

  paint(easel: Easel, area: Rectangle, dots: Dots, style: CloudStyle): void {
    const { levels, share = 1 } = style, { xs, ys } = dots, most = MOST_ROUND_DOTS / share;
    const isInSight = (i: number): boolean => !Number.isNaN(xs[i] + ys[i]);
    if (this.#inSight?.dots !== dots) {
      let count = 0;
      for (let i = 0; i < xs.length; i++) count += +isInSight(i);
      this.#inSight = { dots, count };
    }
    const { count } = this.#inSight, isCrowd = count > most, kept: number[] = [];
    const radiusAmong = (count: number): number => easel.rem * style.radiusAmong(count);
    if (isCrowd) this.#paintCrowd(easel, area, dots, style, radiusAmong(count));
    else {
      const ruledOut: number[] = [];
      for (let i = 0; i < xs.length; i++) {
        if (isInSight(i) && levels[i] === RULED_OUT) ruledOut.push(i);
      }
      paintEach(easel, dots, ruledOut, style, radiusAmong(count));
    }
    for (let at = 0; at < style.kept.length && kept.length <= most; at++) {
      if (isInSight(style.kept[at])) kept.push(style.kept[at]);
    }
    if (kept.length > most) return;
    kept.sort((a, b) => levels[a] - levels[b]);
    // The few that remain of a crowd grow, or they would be lost in it.
    paintEach(easel, dots, kept, style, radiusAmong(isCrowd ? Math.max(60, kept.length) : count));
  }

  #paintCrowd(
    { ctx }: Easel,
    { left, top, width, height }: Rectangle,
    dots: Dots,
    { levels, palette: { pixels: colours }, share = 1 }: CloudStyle,
    radius: number,
  ): void {
    const rim = Math.ceil(radius) + 1;
    const area = {
      left: Math.floor(left) - rim,
      top: Math.floor(top) - rim,
      width: Math.ceil(width) + 2 * rim,
      height: Math.ceil(height) + 2 * rim,
    };
    const finest = Math.sqrt(MOST_CELLS / share / (area.width * area.height));
    const ratio = Math.min(ctx.getTransform().a, finest);
    const [columns, rows] = [Math.ceil(ratio * area.width), Math.ceil(ratio * area.height)];
    const grid = { area, columns, rows }, layout = JSON.stringify(grid);
    if (this.#places?.dots !== dots || this.#places.layout !== layout) {
      this.#places = { dots, layout, cells: cellsOf(dots, grid) };
    }
    const cells = stamped(this.#places.cells, levels, grid, ratio * radius);
    this.#sheet.write(columns, rows, (pixels) => {
      for (let at = 0; at < cells.length; at++) pixels[at] = colours[cells[at]];
    });
    this.#sheet.paint(ctx, area);
  }
}

function paintEach(
  { ctx }: Easel,
  { xs, ys }: Dots,
  indices: readonly number[],
  { levels, palette: { colours }, hasStretches }: CloudStyle,
  radius: number,
): void {
  const surface = token("--surface"), hasRims = indices.length <= MOST_RIMS && radius > 3;
  for (const i of indices) {
    const isHollow = levels[i] === UNPROVEN && !hasStretches;
    ctx.beginPath();
    ctx.arc(xs[i], ys[i], radius, 0, 2 * Math.PI);
    ctx.fillStyle = isHollow ? surface : colours[levels[i]];
    ctx.fill();
    if (!isHollow && !hasRims) continue;
    ctx.strokeStyle = isHollow ? colours[UNPROVEN] : surface;
    ctx.lineWidth = isHollow ? Math.min(2, radius / 2) : 0.75;
    ctx.stroke();
  }
}
