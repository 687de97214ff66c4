// Several frontiers on one pair of Chart.js axes.
import { Chart, LinearScale, PointElement, type ScaleOptions, ScatterController } from "chart.js";
import { isolated } from "../../src-core/frontier/comparison.ts";
import { frameOf, type Span } from "../../src-core/frontier/drawing/frame.ts";
import { Projector } from "../../src-core/frontier/drawing/projection.ts";
import { roundValues } from "../../src-core/frontier/drawing/round-values.ts";
import type { GoalScale } from "../../src-core/frontier/goal-scale.ts";
import type { Enclosure } from "../../src-core/frontier/result.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import { styledAxis } from "../charts/axis-style.ts";
import { type Easel, token } from "../charts/painting.ts";
import type { Pixel } from "../explore/sliding.ts";
import { remInPixels } from "../ui/theme.svelte.ts";
import { direction, goalLabel } from "../ui/words.ts";
import { type Layer, paintLayer, paintPins, type Pin, shortened } from "./paint-layers.ts";
import { cornersOf } from "./results.ts";

Chart.register(ScatterController, PointElement, LinearScale);

/** With one goal there is no `y`, and each layer has a row. The first layer is the lowest. */
export type Picture = {
  goals: Goal[];
  scales: GoalScale[];
  axes: { x: number; y?: number };
  layers: Layer[];
  pins: Pin[];
};
export type Spot = { name: string; values: number[]; at: Pixel };

const BAND_OPACITY = 90;
const LONGEST_TITLE = 40;

export class Overlay {
  readonly #chart: Chart<"scatter">;
  readonly #projectors = new WeakMap<Enclosure, Projector>();
  #picture?: Picture;
  #corners: number[][][] = [];

  constructor(canvas: HTMLCanvasElement) {
    this.#chart = new Chart(canvas, {
      type: "scatter",
      data: { datasets: [] },
      options: { animation: false, maintainAspectRatio: false, events: [] },
      plugins: [{ id: "layers", afterDraw: () => this.#paint() }],
    });
    document.fonts.ready.then(() => this.#chart.canvas && this.#chart.update());
  }

  show(picture: Picture): void {
    const { axes: { x, y }, layers, pins } = this.#picture = picture;
    this.#corners = layers.map(({ frontier }) => cornersOf(frontier));
    const all = this.#corners.flat().concat(
      pins.flatMap(({ values, moved }) => [values, moved ?? values]),
    );
    const share = Math.max(0, ...layers.map(({ frontier }) => frontier.enclosure?.share ?? 0));
    const spanOf = (k: number): Span => {
      const [best, worst] = [Math.min, Math.max].map((extreme) =>
        all.reduce((end, values) => extreme(end, values[k]), all[0]?.[k] ?? 0)
      );
      return frameOf([{ best, worst }], { share })[0];
    };
    this.#chart.options.scales = {
      x: axis(picture, x, spanOf(x)),
      y: y === undefined
        ? { display: false, reverse: true, min: -1, max: layers.length }
        : axis(picture, y, spanOf(y)),
    };
    this.#chart.update();
  }

  /** The shortlisted option, point or end of a stretch that is nearest, if one is close. */
  spotNear([x, y]: Pixel): Spot | undefined {
    let spot: Spot | undefined, reach = 1.5 * remInPixels();
    const consider = (name: string, values: number[], row: number): void => {
      const at = this.#place(values, row), distance = Math.hypot(at[0] - x, at[1] - y);
      if (distance <= reach) [spot, reach] = [{ name, values, at }, distance];
    };
    this.#picture?.layers.forEach(({ name }, row) =>
      this.#corners[row].forEach((values) => consider(name, values, row))
    );
    for (const { name, values, moved } of this.#picture?.pins ?? []) {
      consider(name, values, 0);
      if (moved) consider(`${name}, in the open scenario`, moved, 0);
    }
    return spot;
  }

  destroy(): void {
    this.#chart.destroy();
  }

  #place(values: readonly number[], row: number): Pixel {
    const { x, y } = this.#chart.scales, { axes } = this.#picture!;
    return [
      x.getPixelForValue(values[axes.x]),
      y.getPixelForValue(axes.y === undefined ? row : values[axes.y]),
    ];
  }

  #paint(): void {
    if (!this.#picture) return;
    const { ctx } = this.#chart, { goals, axes, layers, pins } = this.#picture, rem = remInPixels();
    const easel = (row: number): Easel => (
      { ctx, rem, place: (values) => this.#place(values, row) }
    );
    ctx.save();
    layers.forEach((layer) => this.#paintBand(layer));
    layers.forEach((layer, row) => paintLayer(easel(row), layer, row === 0 ? 1.25 : 1));
    const isRising = (k: number = axes.x): boolean => goals[k].sense === "max";
    paintPins(easel(0), pins, [isRising(axes.x) ? 1 : -1, isRising(axes.y) ? -1 : 1]);
    ctx.restore();
  }

  #paintBand({ mark, frontier: { enclosure } }: Layer): void {
    const { ctx, scales } = this.#chart, { goals, axes: { x, y } } = this.#picture!;
    if (!enclosure || y === undefined) return;
    const [across, up] = ([[x, scales.x], [y, scales.y]] as const).map(([goal, scale]) => {
      const { min, max } = scale,
        [best, worst] = goals[goal].sense === "min" ? [min, max] : [max, min];
      const [start, end] = [best, worst].map((value) => scale.getPixelForValue(value));
      return { goal, best, worst, start, end, cells: Math.round(Math.abs(end - start)) };
    });
    if (!(across.cells > 0 && up.cells > 0)) return;
    const projector = this.#projectors.get(enclosure) ?? new Projector(enclosure, goals);
    this.#projectors.set(enclosure, projector);
    const image = new OffscreenCanvas(across.cells, up.cells), brush = image.getContext("2d")!;
    const pixels = brush.createImageData(across.cells, up.cells);
    projector.shadow(across, up).forEach((on, at) => pixels.data[4 * at + 3] = on * BAND_OPACITY);
    brush.putImageData(pixels, 0, 0);
    [brush.globalCompositeOperation, brush.fillStyle] = ["source-in", token(mark.colour)];
    brush.fillRect(0, 0, across.cells, up.cells);
    ctx.save();
    ctx.translate(across.start, up.start);
    ctx.scale((across.end - across.start) / across.cells, (up.end - up.start) / up.cells);
    ctx.drawImage(image, 0, 0);
    ctx.restore();
  }
}

function axis({ goals, scales }: Picture, k: number, span: Span): ScaleOptions<"linear"> {
  const ticks = roundValues(span.min, span.max, 6), texts = ticks.map(scales[k].format);
  // Round values need no decimals, but a notation such as 12% or 1.2M is kept.
  const suits = new Set(texts).size === ticks.length &&
    texts.some((text) => /[%\p{L}]/u.test(text));
  const plain = (value: number): string =>
    value.toLocaleString(undefined, { maximumSignificantDigits: 12 });
  const name = isolated(shortened(goalLabel(goals[k]), LONGEST_TITLE));
  const title = `${name}  ·  ${direction(goals[k])}`;
  return styledAxis(
    { span, ticks, format: suits ? scales[k].format : plain, title },
    remInPixels(),
  );
}
