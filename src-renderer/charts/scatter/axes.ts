// The scatter plot's axes and grid, by Chart.js on a canvas of their own, so a brush only copies them.
import { Chart, LinearScale, type ScaleOptions, ScatterController } from "chart.js";
import type { Span } from "../../../src-core/frontier/drawing/frame.ts";
import { roundValues } from "../../../src-core/frontier/drawing/round-values.ts";
import type { Goal } from "../../../src-core/model/classify.ts";
import { direction, goalLabel } from "../../ui/words.ts";
import { styledAxis } from "../axis-style.ts";
import { setPen, type Size, widthIn } from "../canvas.ts";
import { Plane } from "../plane.ts";
import { isolated, shortened } from "../text.ts";

Chart.register(ScatterController, LinearScale);

export type AxisPlan = { k: number; goal: Goal; span: Span; format(value: number): string };

export class Axes {
  readonly canvas: HTMLCanvasElement = document.createElement("canvas");
  readonly #chart: Chart<"scatter"> = new Chart(this.canvas, {
    type: "scatter",
    data: { datasets: [] },
    options: { animation: false, responsive: false, maintainAspectRatio: false, events: [] },
  });

  draw(x: AxisPlan, y: AxisPlan, { width, height, ratio, rem }: Size): Plane {
    const chart = this.#chart;
    chart.options.devicePixelRatio = ratio;
    chart.options.layout = { padding: { top: 0.5 * rem, right: 0.5 * rem } };
    chart.options.scales = {
      x: this.#scale(x, width - 5 * rem, 6, rem),
      y: this.#scale(y, height - 3.5 * rem, 2.2, rem),
    };
    chart.resize(width, height);
    chart.update();
    const { left, right, top, bottom } = chart.chartArea;
    return new Plane(
      { goal: x.k, ...x.span, from: left, to: right },
      { goal: y.k, ...y.span, from: bottom, to: top },
    );
  }

  destroy(): void {
    this.#chart.destroy();
  }

  /** Ticks are about `spacing` rem apart. */
  #scale(
    { goal, span, format }: AxisPlan,
    length: number,
    spacing: number,
    rem: number,
  ): ScaleOptions<"linear"> {
    const { ctx } = this.#chart;
    setPen(ctx, "title", rem, "center");
    const name = isolated(shortened(goalLabel(goal), length, widthIn(ctx)));
    const full = `${name}  ·  ${direction(goal)}`;
    const count = Math.max(4, Math.min(10, length / (spacing * rem)));
    const title = widthIn(ctx)(full) <= length ? full : name;
    return styledAxis({ span, ticks: roundValues(span.min, span.max, count), format, title }, rem);
  }
}
