// Paints the options of the parallel coordinates: a few as strokes, and a crowd by its density.
import { PixelSheet } from "../canvas.ts";
import { pixelOn } from "../dots.ts";
import { countKept, RULED_OUT } from "../levels.ts";
import type { Palette } from "../palette.ts";
import { bandsOf, type Ends, LINE_WEIGHT, sweep } from "./bundles.ts";
import type { Layout } from "./layout.ts";

/** A smooth stroke is slow: a frame has time for so many pixels of them. */
const MOST_STROKED_PIXELS = 160_000;
/** And for so many crossings of a band and a column. */
const MOST_CROSSINGS = 3_000_000;
const LARGEST_PICTURE = { columns: 1200, rows: 640 };
const FEWEST_BINS = 48;
/** Of one line in a crowd, which must still be seen. */
const FAINTEST = 0.4;
const OPACITY_STEPS = 4096;

export class Lines {
  readonly #sheet = new PixelSheet();
  readonly #rows: number;
  readonly #columnsPerGap: number;
  #ends?: Ends[];
  #written?: { levels: Uint8Array; palette: Palette };

  constructor(private readonly layout: Layout, private readonly columns: readonly Float64Array[]) {
    const { area, gap, axes } = layout;
    this.#rows = Math.min(LARGEST_PICTURE.rows, area.height);
    this.#columnsPerGap = Math.max(
      1,
      Math.min(gap, Math.floor(LARGEST_PICTURE.columns / (axes.length - 1))),
    );
  }

  /** Those that are not ruled out. A crowd is kept, and only copied if it is asked for again. */
  paint(ctx: CanvasRenderingContext2D, levels: Uint8Array, palette: Palette, rem: number): void {
    const count = countKept(levels), { area } = this.layout;
    if (count * area.width <= MOST_STROKED_PIXELS) return this.#stroke(ctx, levels, palette, rem);
    if (this.#written?.levels !== levels || this.#written.palette !== palette) {
      this.#write(levels, palette, count);
      this.#written = { levels, palette };
    }
    this.#sheet.paint(ctx, area);
  }

  #stroke(ctx: CanvasRenderingContext2D, levels: Uint8Array, palette: Palette, rem: number): void {
    const kept: number[] = [];
    for (let i = 0; i < levels.length; i++) if (levels[i] > RULED_OUT) kept.push(i);
    ctx.save();
    ctx.globalAlpha = kept.length > 40 ? 0.7 : 0.9;
    [ctx.lineWidth, ctx.lineJoin] = [kept.length > 40 ? 1 : 0.11 * rem, "round"];
    for (const i of kept.sort((a, b) => levels[a] - levels[b])) {
      ctx.beginPath();
      this.layout.axes.forEach((axis, k) => ctx.lineTo(axis.x, pixelOn(axis, this.columns[k][i])));
      ctx.strokeStyle = palette.colours[levels[i]];
      ctx.stroke();
    }
    ctx.restore();
  }

  #write(levels: Uint8Array, { pixels: colours }: Palette, count: number): void {
    const rows = this.#rows, perGap = this.#columnsPerGap;
    const ends = this.#ends ??= this.#endsOnAxes(), width = perGap * (ends.length - 1);
    const bins = count * width <= MOST_CROSSINGS
      ? rows
      : Math.max(FEWEST_BINS, Math.floor(Math.sqrt(MOST_CROSSINGS / width)));
    // Several times the mean density is solid. Below that, opacity grows with its logarithm.
    const solid = LINE_WEIGHT * Math.max(4, 8 * count / rows), perWeight = OPACITY_STEPS / solid;
    const opacities = Uint8Array.from({ length: OPACITY_STEPS + 1 }, (_, step) => {
      const lines = step / perWeight / LINE_WEIGHT;
      return 255 *
        (FAINTEST + (1 - FAINTEST) * Math.log1p(lines) / Math.log1p(solid / LINE_WEIGHT));
    });
    this.#sheet.write(width, rows, (pixels) => {
      for (let k = 0; k + 1 < ends.length; k++) {
        sweep(bandsOf(ends[k], ends[k + 1], levels, rows, bins), perGap, rows, (column, steps) => {
          let weight = 0, level = 0;
          for (let row = 0, at = k * perGap + column; row < rows; row++, at += width) {
            weight += steps[2 * row];
            level += steps[2 * row + 1];
            if (weight <= 0) continue;
            const opacity = opacities[Math.min(OPACITY_STEPS, weight * perWeight | 0)];
            pixels[at] = colours[level / weight + 0.5 | 0] & 0xffffff | opacity << 24;
          }
        });
      }
    });
  }

  #endsOnAxes(): Ends[] {
    const { axes, area: { top, height } } = this.layout, scale = (this.#rows - 1) / height;
    return axes.map((axis, k) => {
      const column = this.columns[k], ends = new Float32Array(column.length);
      for (let i = 0; i < ends.length; i++) {
        ends[i] = 0.5 + (pixelOn(axis, column[i]) - top) * scale;
      }
      return ends;
    });
  }
}
