// The scatter plot on Chart.js. It holds no state of its own but the picture.
import { Chart, LinearScale, PointElement, type ScaleOptions, ScatterController } from "chart.js";
import type { Region } from "../../src-core/frontier/result.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import { Band } from "../enclosure/band.ts";
import { isWithin, type Span } from "../enclosure/frame.ts";
import type { Projector } from "../enclosure/projection.ts";
import type { Flag } from "../questions/flags.ts";
import { paintBox, paintFlags } from "../questions/paint-flags.ts";
import { roundValues } from "../ui/round-values.ts";
import { remInPixels } from "../ui/theme.svelte.ts";
import { direction, goalLabel } from "../ui/words.ts";
import type { Chain } from "./chains.ts";
import type { GoalScale } from "../../src-core/frontier/goal-scale.ts";
import type { Choice, Option, Piece } from "../explore/options.ts";
import * as paint from "./painting.ts";
import { type Easel, mix, token } from "./painting.ts";
import { nearest, type Pixel } from "../explore/sliding.ts";
import { thinned } from "./thinning.ts";

Chart.register(ScatterController, PointElement, LinearScale);

export type Picture = {
  goals: Goal[];
  scales: GoalScale[];
  pieces: Piece[];
  chains: Chain[];
  faces: Piece[][];
  /** The goals on the two axes and, if there are more, the one shown as colour. */
  axes: { x: number; y: number; colour?: number };
  openRegions: Region[];
  /** For an enclosure. The axes reach the `frame`, and end there if it is zoomed in. */
  enclosed?: { projector?: Projector; frame: Span[]; isZoomed: boolean };
  /** Further places that the axes must reach. */
  extra: number[][];
};

export type Marks = {
  picks: Choice[];
  selected?: Choice;
  hovered?: Choice;
  flags: Flag[];
  box?: Region;
};

export class Scatter {
  readonly #chart: Chart<"scatter">;
  readonly #band = new Band();
  #picture?: Picture;
  #marks: Marks = { picks: [], flags: [] };
  #radius = 0;

  /** The marks have a canvas of their own, so that a drag does not redraw the whole frontier. */
  constructor(canvas: HTMLCanvasElement, private readonly overlay: HTMLCanvasElement) {
    this.#chart = new Chart(canvas, {
      type: "scatter",
      data: { datasets: [] },
      options: { animation: false, maintainAspectRatio: false, parsing: false, events: [] },
      plugins: [{
        id: "frontier",
        beforeDatasetsDraw: () => this.#paintUnder(),
        afterDraw: () => this.#paintMarks(),
      }],
    });
    document.fonts.ready.then(() => this.#chart.canvas && this.#chart.update());
  }

  show(picture: Picture): void {
    const { axes, pieces, chains, enclosed } = picture;
    this.#picture = picture;
    if (enclosed) this.#picture = { ...picture, pieces: pieces.filter(this.#isInSight) };
    const points = enclosed ? [] : thinned(pieces.filter(({ segment }) => !segment), axes);
    const rem = remInPixels(), crowd = points.length + chains.length;
    const largest = chains.length > 0 ? 0.34 : 0.4;
    this.#radius = rem * Math.max(0.14, largest - 0.035 * Math.log2(1 + crowd / 12));
    if (enclosed) this.#radius = paint.dotRadius(this.#picture.pieces.length, rem);
    const colours = coloursOf(points, picture), surface = token("--surface");
    // Beside stretches a hollow mark is an open end, so grey alone says "unproven".
    const hollow = points.map(({ proven }) => !proven && chains.length === 0);
    this.#chart.data.datasets = [{
      data: points.map(({ values }) => ({ x: values[axes.x], y: values[axes.y] })),
      backgroundColor: hollow.map((isHollow, i) => isHollow ? surface : colours[i]),
      borderColor: hollow.map((isHollow, i) => isHollow ? colours[i] : surface),
      borderWidth: hollow.map((isHollow) => isHollow ? 2 : crowd < 200 ? 0.75 : 0),
      pointRadius: this.#radius,
      clip: false,
    }];
    const font = { family: token("--font"), size: 0.8125 * rem };
    this.#chart.options.scales = { x: axis(picture, axes.x, font), y: axis(picture, axes.y, font) };
    this.#chart.update();
  }

  mark(marks: Marks): void {
    this.#marks = marks;
    this.#paintMarks();
  }

  /** The option nearest to a place on the canvas, if one is within `reach` pixels. */
  optionNear(pixel: Pixel, reach: number): Option | undefined {
    return this.#picture && nearest(this.#picture.pieces, this.place, pixel, reach);
  }

  readonly place = (values: readonly number[]): Pixel => {
    const { x, y } = this.#chart.scales, { axes } = this.#picture!;
    return [x.getPixelForValue(values[axes.x]), y.getPixelForValue(values[axes.y])];
  };

  /** Its sides have no more digits than a pixel can tell. Goals on neither axis have none. */
  boxBetween(from: Pixel, to: Pixel): Region {
    const { goals, axes } = this.#picture!;
    const sides = goals.map((_, k) => {
      const i = [axes.x, axes.y].indexOf(k), scale = this.#chart.scales[i === 0 ? "x" : "y"];
      if (i < 0) return [null, null];
      const valueAt = (pixel: number): number => scale.getValueForPixel(pixel)!;
      const unit = 10 ** Math.floor(Math.log10(Math.abs(valueAt(1) - valueAt(0))));
      return [from[i], to[i]]
        .map((pixel) => Number((Math.round(valueAt(pixel) / unit) * unit).toPrecision(15)))
        .sort((a, b) => a - b);
    });
    return { lower: sides.map(([lower]) => lower), upper: sides.map(([, upper]) => upper) };
  }

  destroy(): void {
    this.#chart.destroy();
  }

  readonly #isInSight = ({ values }: { values: readonly number[] }): boolean => {
    const { enclosed, axes: { x, y } } = this.#picture!;
    return !enclosed?.isZoomed || [x, y].every((k) => isWithin(enclosed.frame[k], values[k]));
  };

  #easel(ctx: CanvasRenderingContext2D): Easel {
    return { ctx, place: this.place, rem: remInPixels() };
  }

  #paintUnder(): void {
    if (!this.#picture) return;
    const easel = this.#easel(this.#chart.ctx);
    easel.ctx.save();
    this.#paintOpenRegions(this.#picture);
    paint.paintFaces(easel, this.#picture.faces, 0.08);
    paint.paintChains(easel, this.#picture.chains);
    if (this.#picture.enclosed) this.#paintEnclosure(this.#picture);
    easel.ctx.restore();
  }

  #paintEnclosure({ enclosed, goals, axes, pieces }: Picture): void {
    const { ctx, scales } = this.#chart;
    const [x, y] = (["x", "y"] as const).map((name) => {
      const { min, max } = scales[name];
      const [from, to] = [min, max].map((value) => scales[name].getPixelForValue(value));
      return { goal: axes[name], min, max, from, to };
    });
    if (enclosed?.projector) this.#band.paint(ctx, enclosed.projector, goals, x, y);
    const pixels = pieces.map(({ values }) => this.place(values));
    paint.paintDots(ctx, pixels, this.#radius, token("--accent"));
  }

  /** Cut to the axes. */
  #rectangleOf({ lower, upper }: Region): [number, number, number, number] {
    const { scales } = this.#chart, { axes } = this.#picture!;
    const [[left, right], [bottom, top]] = (["x", "y"] as const).map((name) => {
      const { min, max } = scales[name];
      return [lower[axes[name]] ?? min, upper[axes[name]] ?? max]
        .map((value) => scales[name].getPixelForValue(Math.min(max, Math.max(min, value))));
    });
    return [left, top, right - left, bottom - top];
  }

  #paintOpenRegions({ openRegions }: Picture): void {
    const { ctx } = this.#chart;
    ctx.beginPath();
    for (const region of openRegions) ctx.rect(...this.#rectangleOf(region));
    ctx.fillStyle = mix(token("--pick"), 0.14, "transparent");
    ctx.fill();
  }

  #paintMarks(): void {
    const ctx = this.overlay.getContext("2d");
    if (!this.#picture || !ctx) return;
    const { canvas, width, height, currentDevicePixelRatio: ratio } = this.#chart;
    // Setting its size also clears it.
    Object.assign(this.overlay, { width: canvas.width, height: canvas.height });
    Object.assign(this.overlay.style, { width: `${width}px`, height: `${height}px` });
    ctx.scale(ratio, ratio);
    const { picks, flags, box } = this.#marks, easel = this.#easel(ctx), { rem } = easel;
    const [hovered, selected] = [this.#marks.hovered, this.#marks.selected]
      .map((choice) => choice && this.#isInSight(choice) ? choice : undefined);
    const piece = selected?.piece;
    if (piece) {
      paint.paintFaces(easel, this.#picture.faces.filter((face) => face.includes(piece)), 0.18);
      paint.paintGlow(easel, piece);
    }
    const ring = Math.max(this.#radius + 0.25 * rem, 0.45 * rem);
    const { enclosed, goals } = this.#picture;
    if (selected && enclosed && goals.length > 2) paint.paintSpot(easel, selected, ring);
    paint.paintPicks(easel, picks.filter(this.#isInSight));
    if (hovered) paint.paintRing(easel, hovered, ring, "--ink-soft");
    if (selected) paint.paintRing(easel, selected, selected.pick ? 0.85 * rem : ring, "--ink");
    paintFlags(easel, flags, width);
    if (box && [...box.lower, ...box.upper].some((side) => side !== null)) {
      paintBox(easel, this.#rectangleOf(box));
    }
  }
}

function axis(
  { goals, scales, pieces, openRegions, extra, enclosed }: Picture,
  k: number,
  font: { family: string; size: number },
): ScaleOptions<"linear"> {
  const goal = goals[k];
  // Making room for the open regions keeps the axes still while points arrive.
  const ends = openRegions.flatMap(({ lower, upper }) => [lower[k], upper[k]])
    .concat(
      pieces.length > 0 ? [scales[k].best, scales[k].worst] : [],
      extra.map((values) => values[k]),
    )
    .filter((end) => end !== null).sort((a, b) => a - b);
  return {
    type: "linear",
    ...enclosed
      ? spanning(enclosed.frame[k], enclosed.isZoomed ? [] : extra.map((values) => values[k]))
      : { suggestedMin: ends[0], suggestedMax: ends.at(-1), grace: "4%" },
    // Chart.js would leave a narrow plot with a single tick.
    afterBuildTicks: (scale) => {
      if (enclosed) scale.ticks = roundValues(scale.min, scale.max, 7).map((value) => ({ value }));
    },
    border: { display: false },
    grid: { color: token("--line"), tickColor: "transparent" },
    ticks: {
      color: token("--ink-soft"),
      font,
      maxTicksLimit: 8,
      maxRotation: 0,
      includeBounds: false,
    },
    title: {
      display: true,
      // Side by side, the plots have no room for more.
      text: goalLabel(goal) + (enclosed && goals.length > 2 ? "" : `  ·  ${direction(goal)}`),
      color: token("--ink"),
      font: { ...font, weight: 560 },
    },
  };
}

function spanning({ min, max }: Span, values: readonly number[]): Span {
  const room = 0.04 * (max - min);
  return {
    min: Math.min(min, ...values.map((value) => value - room)),
    max: Math.max(max, ...values.map((value) => value + room)),
  };
}

function coloursOf(
  points: readonly Piece[],
  { scales, chains, axes: { colour } }: Picture,
): string[] {
  const [plain, soft, worst, best] = ["--accent", "--ink-soft", "--scale-worst", "--scale-best"]
    .map(token);
  return points.map(({ values, proven }) => {
    if (colour !== undefined) return mix(best, scales[colour].merit(values[colour]), worst);
    return !proven && chains.length > 0 ? soft : plain;
  });
}
