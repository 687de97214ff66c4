// The scatter plot on Chart.js. It holds no state of its own but the picture.
import {
  Chart,
  LinearScale,
  PointElement,
  type ScaleOptions,
  ScatterController,
  Tooltip,
} from "chart.js";
import type { Region } from "../../src-core/frontier/result.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import { remInPixels } from "../ui/theme.svelte.ts";
import { direction, goalLabel } from "../ui/words.ts";
import type { Option } from "./exploration.svelte.ts";
import type { GoalScale } from "./goal-scale.ts";
import { thinned } from "./thinning.ts";

Chart.register(ScatterController, PointElement, LinearScale, Tooltip);

export type Picture = {
  goals: Goal[];
  scales: GoalScale[];
  options: Option[];
  /** The goals on the two axes and, if there are more, the one shown as colour. */
  axes: { x: number; y: number; colour?: number };
  openRegions: Region[];
};

export type Marks = { selected?: Option; hovered?: Option };

type Listener = { onHover(option?: Option): void; onSelect(option: Option): void };

/** How near, in rem, the pointer must be to a point. */
const REACH = 1.25;

const token = (name: string): string =>
  getComputedStyle(document.documentElement).getPropertyValue(name);

export class Scatter {
  readonly #chart: Chart<"scatter">;
  #picture?: Picture;
  /** The options that have a mark of their own. */
  #drawn: Option[] = [];
  #marks: Marks = {};
  #radius = 0;

  constructor(canvas: HTMLCanvasElement, listener: Listener) {
    this.#chart = new Chart(canvas, {
      type: "scatter",
      data: { datasets: [] },
      options: {
        animation: false,
        maintainAspectRatio: false,
        parsing: false,
        interaction: { mode: "nearest", intersect: true },
        onHover: (_event, [element]) => listener.onHover(this.#drawn[element?.index]),
        onClick: (_event, [element]) => element && listener.onSelect(this.#drawn[element.index]),
      },
      plugins: [{
        id: "frontier",
        beforeDatasetsDraw: () => this.#drawOpenRegions(),
        afterDatasetsDraw: () => this.#drawMarks(),
      }],
    });
    document.fonts.ready.then(() => this.#chart.canvas && this.#chart.update());
  }

  show(picture: Picture): void {
    this.#picture = picture;
    const { axes, goals, scales } = picture;
    const options = this.#drawn = thinned(picture.options, axes);
    const rem = remInPixels();
    this.#radius = rem * Math.max(0.14, 0.4 - 0.035 * Math.log2(1 + options.length / 12));
    const colours = colourOptions({ ...picture, options });
    const surface = token("--surface");
    const fills = options.map(({ proven }, i) => proven ? colours[i] : surface);
    const borders = options.map(({ proven }, i) => proven ? surface : colours[i]);
    this.#chart.data.datasets = [{
      data: options.map(({ values }) => ({ x: values[axes.x], y: values[axes.y] })),
      backgroundColor: fills,
      hoverBackgroundColor: fills,
      borderColor: borders,
      hoverBorderColor: borders,
      borderWidth: options.map(({ proven }) => !proven ? 2 : options.length < 200 ? 0.75 : 0),
      pointRadius: this.#radius,
      pointHoverRadius: this.#radius,
      pointHitRadius: REACH * rem,
      clip: false,
    }];
    const font = { family: token("--font"), size: 0.8125 * rem };
    this.#chart.options.scales = { x: axis(picture, axes.x, font), y: axis(picture, axes.y, font) };
    this.#chart.options.plugins = {
      tooltip: {
        backgroundColor: token("--ink"),
        titleColor: surface,
        bodyColor: surface,
        titleFont: font,
        bodyFont: font,
        padding: 0.625 * rem,
        caretPadding: 0.75 * rem,
        displayColors: false,
        filter: (_item, index) => index === 0,
        callbacks: {
          title: ([item]) => item && `Option ${options[item.dataIndex].number}`,
          label: ({ dataIndex }) =>
            goals.map((goal, k) =>
              `${goalLabel(goal)}: ${scales[k].format(options[dataIndex].values[k])}`
            ),
        },
      },
    };
    this.#chart.update();
  }

  mark(marks: Marks): void {
    this.#marks = marks;
    this.#chart.render();
  }

  destroy(): void {
    this.#chart.destroy();
  }

  #drawOpenRegions(): void {
    if (!this.#picture) return;
    const { ctx, scales } = this.#chart;
    const span = ({ lower, upper }: Region, name: "x" | "y", k: number): number[] => {
      const { min, max } = scales[name];
      return [lower[k] ?? min, upper[k] ?? max]
        .map((value) => scales[name].getPixelForValue(Math.min(max, Math.max(min, value))));
    };
    ctx.save();
    ctx.beginPath();
    for (const region of this.#picture.openRegions) {
      const [left, right] = span(region, "x", this.#picture.axes.x);
      const [bottom, top] = span(region, "y", this.#picture.axes.y);
      ctx.rect(left, top, right - left, bottom - top);
    }
    ctx.fillStyle = mix(token("--pick"), 0.14, "transparent");
    ctx.fill();
    ctx.restore();
  }

  #drawMarks(): void {
    if (!this.#picture) return;
    const { ctx, scales } = this.#chart;
    const { axes, options } = this.#picture;
    const rem = remInPixels();
    const place = ({ values }: Option): [number, number] => [
      scales.x.getPixelForValue(values[axes.x]),
      scales.y.getPixelForValue(values[axes.y]),
    ];
    ctx.save();
    ctx.lineWidth = 0.125 * rem;
    for (const option of options.filter(({ pick }) => pick)) {
      traceStar(ctx, ...place(option), 0.65 * rem);
      [ctx.fillStyle, ctx.strokeStyle] = [token("--pick"), token("--surface")];
      ctx.stroke();
      ctx.fill();
    }
    for (
      const [option, colour] of [[this.#marks.hovered, "--ink-soft"], [
        this.#marks.selected,
        "--ink",
      ]] as const
    ) {
      if (!option) continue;
      ctx.beginPath();
      ctx.arc(
        ...place(option),
        option.pick ? 0.85 * rem : this.#radius + 0.25 * rem,
        0,
        2 * Math.PI,
      );
      ctx.strokeStyle = token(colour);
      ctx.stroke();
    }
    ctx.restore();
  }
}

function axis(
  { goals, openRegions }: Picture,
  k: number,
  font: { family: string; size: number },
): ScaleOptions<"linear"> {
  const goal = goals[k];
  // Making room for the open regions keeps the axes still while points arrive.
  const ends = openRegions.flatMap(({ lower, upper }) => [lower[k], upper[k]])
    .filter((end) => end !== null).sort((a, b) => a - b);
  return {
    type: "linear",
    suggestedMin: ends[0],
    suggestedMax: ends.at(-1),
    grace: "4%",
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
      text: `${goalLabel(goal)}  ·  ${direction(goal)}`,
      color: token("--ink"),
      font: { ...font, weight: 560 },
    },
  };
}

function colourOptions({ options, scales, axes: { colour } }: Picture): string[] {
  const [plain, worst, best] = ["--accent", "--scale-worst", "--scale-best"].map(token);
  return options.map(({ values }) =>
    colour === undefined ? plain : mix(best, scales[colour].merit(values[colour]), worst)
  );
}

function mix(colour: string, share: number, rest: string): string {
  return `color-mix(in oklab, ${colour} ${Math.round(100 * share)}%, ${rest})`;
}

function traceStar(ctx: CanvasRenderingContext2D, x: number, y: number, radius: number): void {
  ctx.beginPath();
  for (let corner = 0; corner < 10; corner++) {
    const [reach, angle] = [corner % 2 === 0 ? radius : radius / 2, corner * Math.PI / 5];
    ctx.lineTo(x + reach * Math.sin(angle), y - reach * Math.cos(angle));
  }
  ctx.closePath();
}
