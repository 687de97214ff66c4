import type { ScaleOptions } from "chart.js";
import type { Span } from "../../src-core/frontier/drawing/frame.ts";
import { token } from "./painting.ts";

type Axis = { span: Span; ticks: readonly number[]; format(value: number): string; title: string };

/** A goal's axis for Chart.js, in the present theme. */
export function styledAxis(
  { span: { min, max }, ticks, format, title }: Axis,
  rem: number,
): ScaleOptions<"linear"> {
  const font = { family: token("--font"), size: 0.8125 * rem };
  return {
    type: "linear",
    min,
    max,
    // Chart.js would leave a narrow plot with a single tick.
    afterBuildTicks: (scale) => {
      scale.ticks = ticks.map((value) => ({ value }));
    },
    border: { display: false },
    grid: { color: token("--line"), tickColor: "transparent" },
    ticks: {
      color: token("--ink-soft"),
      font,
      maxRotation: 0,
      callback: (value) => format(Number(value)),
    },
    title: { display: true, text: title, color: token("--ink"), font: { ...font, weight: 560 } },
  };
}
