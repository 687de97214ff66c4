// Paints the options of the parallel coordinates: a few as strokes, and a crowd by its density.
import { PixelSheet } from "../canvas.ts";
import { pixelOn } from "../dots.ts";
import { keptIndices } from "../levels.ts";
import type { Easel } from "../painting.ts";
import type { Palette } from "../palette.ts";
import {
  type Bands,
  bandsOf,
  type Ends,
  FixedBands,
  LINE_WEIGHT,
  PARTS_PER_ROW,
  sweep,
} from "./bundles.ts";
import type { Layout } from "./layout.ts";

/** A smooth stroke is slow: a frame has time for so many pixels of them. */
const MOST_STROKED_PIXELS = 160_000;
/** And for so many crossings of a band and a column. */
const MOST_CROSSINGS = { rough: 400_000, fine: 4_000_000 };
const LARGEST_PICTURE = { columns: 1200, rows: 640 };
const FEWEST_BINS = 40;
/** In a hurry, so many lines are counted into fixed bands. */
const LARGE_CROWD = 10_000;
/** Of one line in a crowd, which must still be seen. */
const FAINTEST = 0.4;
const OPACITY_STEPS = 4096;

export class Lines {
  readonly #sheet = new PixelSheet();
  readonly #rows: number;
  readonly #columnsPerGap: number;
  #ends?: Ends[];
  readonly #fixed: FixedBands[] = [];
  #written?: { levels: Uint8Array; palette: Palette; isRough: boolean };

  constructor(private readonly layout: Layout, private readonly columns: readonly Float64Array[]) {
    const { area, gap, axes } = layout;
    this.#rows = Math.min(LARGEST_PICTURE.rows, area.height);
    this.#columnsPerGap = Math.max(
      1,
      Math.min(gap, Math.floor(LARGEST_PICTURE.columns / (axes.length - 1))),
    );
  }

  /**
   * Those that are not ruled out. A crowd is kept, and only copied if it is asked for again. In a
   * hurry, a large one gets fewer pixels, and wider bands.
   */
  paint(
    { ctx, rem }: Pick<Easel, "ctx" | "rem">,
    levels: Uint8Array,
    palette: Palette,
    isHurried: boolean,
  ): void {
    const { area } = this.layout, written = this.#written;
    if (
      written?.levels !== levels || written.palette !== palette || (written.isRough && !isHurried)
    ) {
      const kept = keptIndices(levels), pixels = kept.length * area.width;
      if (pixels <= MOST_STROKED_PIXELS) return this.#stroke(ctx, [...kept], levels, palette, rem);
      const isRough = isHurried && pixels > MOST_CROSSINGS.rough;
      this.#write(kept, levels, palette, isRough);
      this.#written = { levels, palette, isRough };
    }
    this.#sheet.paint(ctx, area);
  }

  #stroke(
    ctx: CanvasRenderingContext2D,
    kept: number[],
    levels: Uint8Array,
    palette: Palette,
    rem: number,
  ): void {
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

  #write(
    kept: Uint32Array,
    levels: Uint8Array,
    { pixels: colours }: Palette,
    isRough: boolean,
  ): void {
    const isLarge = isRough && kept.length > LARGE_CROWD;
    const rows = this.#rows,
      perGap = Math.ceil(this.#columnsPerGap / (isLarge ? 4 : isRough ? 2 : 1));
    const ends = this.#ends ??= this.#endsOnAxes(), width = perGap * (ends.length - 1);
    const count = kept.length, most = MOST_CROSSINGS[isRough ? "rough" : "fine"];
    const bins = count * width <= most
      ? rows
      : Math.max(FEWEST_BINS, Math.floor(Math.sqrt(most / width)));
    // Several times the mean density is solid. Below that, opacity grows with its logarithm.
    const solid = LINE_WEIGHT * Math.max(4, 8 * count / rows), perWeight = OPACITY_STEPS / solid;
    const opacities = Uint8Array.from({ length: OPACITY_STEPS + 1 }, (_, step) => {
      const lines = step / perWeight / LINE_WEIGHT;
      return 255 *
        (FAINTEST + (1 - FAINTEST) * Math.log1p(lines) / Math.log1p(solid / LINE_WEIGHT));
    });
    const bandsIn = (k: number): Bands =>
      isLarge
        ? (this.#fixed[k] ??= new FixedBands(ends[k], ends[k + 1], rows, FEWEST_BINS)).count(
          levels,
          kept,
        )
        : bandsOf(ends[k], ends[k + 1], levels, kept, rows, bins);
    this.#sheet.write(width, rows, (pixels) => {
      for (let k = 0; k + 1 < ends.length; k++) {
        sweep(
          bandsIn(k),
          perGap,
          rows,
          (column, steps) => {
            let weight = 0, level = 0;
            for (let row = 0, at = k * perGap + column; row < rows; row++, at += width) {
              weight += steps[2 * row];
              level += steps[2 * row + 1];
              if (weight <= 0) continue;
              const opacity = opacities[Math.min(OPACITY_STEPS, weight * perWeight | 0)];
              pixels[at] = colours[level / weight + 0.5 | 0] & 0xffffff | opacity << 24;
            }
          },
        );
      }
    });
  }

  #endsOnAxes(): Ends[] {
    const { axes, area: { top, height } } = this.layout, scale = (this.#rows - 1) / height;
    return axes.map((axis, k) => {
      const column = this.columns[k], ends = new Uint16Array(column.length);
      for (let i = 0; i < ends.length; i++) {
        ends[i] = PARTS_PER_ROW * (0.5 + (pixelOn(axis, column[i]) - top) * scale);
      }
      return ends;
    });
  }
}
