// Parallel coordinates: an upright axis for each goal, with its best value on top.
import { goalLabel } from "../../frontier/goal-style.ts";
import { type Markup, markup } from "../markup.ts";
import { colourOf, inGroups } from "../parts.ts";
import {
  type Axis,
  labelLines,
  LINE_HEIGHT,
  MARK_RADIUS,
  pickMark,
  type Scene,
  tenths,
  wrapped,
} from "./axes.ts";

type Values = readonly number[];

const WIDTH = 680, AXIS_LENGTH = 190, SIDE = 62;
const MOST_AXES = 6, MOST_LINES = 300, MOST_LABEL_LINES = 6;

/** Options at even steps of the first goal, and those at the ends of every axis. */
export function sampleOf(options: readonly Values[], axes: readonly Axis[]): readonly Values[] {
  if (options.length <= MOST_LINES) return options;
  const sorted = options.toSorted((a, b) => a[0] - b[0]);
  const sample = new Set(axes.flatMap((_, k) => [
    options.reduce((least, values) => values[k] < least[k] ? values : least),
    options.reduce((most, values) => values[k] > most[k] ? values : most),
  ]));
  for (let i = 0; i < MOST_LINES; i++) {
    sample.add(sorted[Math.floor(i * sorted.length / MOST_LINES)]);
  }
  return [...sample];
}

/** Goals that would crowd one chart go on in another. */
export function parallelCharts(scene: Scene, lines: readonly Values[]): Markup[] {
  return inGroups([...scene.axes.keys()], MOST_AXES).map((goals) => chart(scene, lines, goals));
}

function chart({ axes, picks }: Scene, lines: readonly Values[], goals: number[]): Markup {
  const gap = (WIDTH - 2 * SIDE) / (goals.length - 1), xOf = (i: number) => tenths(SIDE + i * gap);
  const labels = goals.map((k) =>
    wrapped(goalLabel(axes[k].goal), Math.min(gap - 4, 2 * SIDE), MOST_LABEL_LINES)
  );
  const top = Math.max(...labels.map(({ length }) => length)) * LINE_HEIGHT + 26;
  const bottom = top + AXIS_LENGTH;
  const yOf = (values: Values, k: number): number => {
    const { best, worst } = axes[k];
    return tenths(top + AXIS_LENGTH * (best === worst ? 0 : (values[k] - best) / (worst - best)));
  };
  const course = (values: Values): string =>
    `M${goals.map((k, i) => `${xOf(i)} ${yOf(values, k)}`).join(" ")}`;
  const opacity = tenths(10 * Math.max(0.14, Math.min(0.6, 3 / Math.sqrt(lines.length)))) / 10;
  const starts = picks.map((pick) => ({ pick, y: yOf(pick.values, goals[0]) }))
    .sort((a, b) => a.y - b.y);
  const heights = spread(starts.map(({ y }) => y), top, bottom), markX = SIDE - 3 * MARK_RADIUS;
  return markup`<svg role="img" aria-label="The options on ${goals.length} goals, side by side"
    viewBox="0 0 ${WIDTH} ${bottom + 28}"><g class="lines" stroke-opacity="${opacity}">${
    lines.map((values) => markup`<path d="${course(values)}"/>`)
  }</g>${[
    goals.map((k, i) => {
      const { best, worst, format } = axes[k], x = xOf(i);
      return [
        labelLines(labels[i], x, top - 14 - labels[i].length * LINE_HEIGHT),
        markup`<path class="axis" d="M${x} ${top}V${bottom}"/>`,
        markup`<text x="${x}" y="${top - 10}">${format(best)}</text>`,
        markup`<text x="${x}" y="${bottom + 18}">${
          best === worst ? "never varies" : format(worst)
        }</text>`,
      ];
    }),
    picks.map((pick) =>
      markup`<path class="course ${colourOf(pick)}" d="${course(pick.values)}"/>`
    ),
    starts.map(({ pick, y }, i) => [
      markup`<path class="leader ${colourOf(pick)}" d="M${markX} ${heights[i]}L${SIDE} ${y}"/>`,
      pickMark(pick, markX, heights[i]),
    ]),
  ]}</svg>\n`;
}

/** Moves sorted heights apart, within the limits, so that no mark hides another. */
function spread(wanted: readonly number[], top: number, bottom: number): number[] {
  const step = Math.min(2 * MARK_RADIUS + 1, (bottom - top) / wanted.length);
  let last = -Infinity;
  return wanted.map((y, i) =>
    last = tenths(Math.min(Math.max(y, last + step), bottom - (wanted.length - 1 - i) * step))
  );
}
