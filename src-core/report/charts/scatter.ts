// Two goals against each other. Marks that would coincide are drawn once, so the size is bounded.
import type { Projector, Ruler } from "../../frontier/drawing/projection.ts";
import { isolated } from "../../frontier/comparison.ts";
import { goalLabel } from "../../frontier/goal-style.ts";
import { direction } from "../../frontier/wording/words.ts";
import type { Findings } from "../facts.ts";
import { type Content, type Markup, markup } from "../markup.ts";
import {
  type Axis,
  CHARACTER_WIDTH,
  labelLines,
  LINE_HEIGHT,
  pickMark,
  type Scene,
  tenths,
  ticksOf,
  wrapped,
} from "./axes.ts";

const SIZES = {
  large: { width: 680, height: 370, ticks: 7, dot: 7, cell: 1 },
  small: { width: 332, height: 270, ticks: 4, dot: 5, cell: 1.5 },
} as const;
const CROWD = { points: 150, segments: 60, cell: 2.5 };
const PADDING = 12;

type Area = { left: number; right: number; top: number; bottom: number };
type Place = (values: readonly number[]) => [x: number, y: number];

export function scatterChart(
  { findings, axes, picks, projector }: Scene,
  x: number,
  y: number,
  size: keyof typeof SIZES,
): Markup {
  const { width, height, ticks, dot, cell } = SIZES[size], [across, up] = [axes[x], axes[y]];
  const [xTicks, yTicks] = [ticksOf(across, ticks), ticksOf(up, ticks)];
  const xLabel = wrapped(goalLabel(across.goal), width - 100, 3);
  const yLabel = wrapped(goalLabel(up.goal), height - 75, 3);
  const tickWidth = CHARACTER_WIDTH * Math.max(...yTicks.map(({ text }) => text.length));
  const area = {
    left: Math.round((yLabel.length + 1) * LINE_HEIGHT + tickWidth + PADDING),
    right: width - PADDING,
    top: PADDING,
    bottom: height - (xLabel.length + 2) * LINE_HEIGHT - PADDING,
  };
  const { left, right, top, bottom } = area;
  const xOf = (value: number): number => tenths(left + shareOn(across, value) * (right - left));
  const yOf = (value: number): number => tenths(bottom - shareOn(up, value) * (bottom - top));
  const place: Place = (values) => [xOf(values[x]), yOf(values[y])];
  const grid = xTicks.map(({ value }) => `M${xOf(value)} ${top}V${bottom}`)
    .concat(yTicks.map(({ value }) => `M${left} ${yOf(value)}H${right}`));
  const longest = CHARACTER_WIDTH * Math.max(...xTicks.map(({ text }) => text.length));
  const every = Math.ceil((longest + 6) * xTicks.length / (right - left));
  const title = (lines: string[], { goal }: Axis, centre: number, start: number): Content => [
    labelLines(lines, centre, start),
    markup`<text x="${centre}" y="${start + lines.length * LINE_HEIGHT}">${direction(goal)}</text>`,
  ];
  const name = `${isolated(goalLabel(up.goal))} against ${isolated(goalLabel(across.goal))}`;
  return markup`<svg role="img" aria-label="${name}" viewBox="0 0 ${width} ${height}">${[
    projector && markup`<path class="band" d="${band(projector, axes, x, y, area, cell)}"/>`,
    axes.length === 2 && markup`<path class="open" d="${openRegions(findings, axes, place)}"/>`,
    markup`<path class="grid" d="${grid.join("")}"/>`,
    markup`<path class="axis" d="M${left} ${top}V${bottom}H${right}"/>`,
    xTicks.filter((_, i) => i % every === 0).map(({ value, text }) => {
      const centre = Math.min(xOf(value), width - CHARACTER_WIDTH * text.length / 2);
      return markup`<text x="${centre}" y="${bottom + 16}">${text}</text>`;
    }),
    yTicks.map(({ value, text }) =>
      markup`<text class="end" x="${left - 6}" y="${tenths(yOf(value) + 4)}">${text}</text>`
    ),
    title(xLabel, across, (left + right) / 2, bottom + 34),
    markup`<g transform="rotate(-90)">${title(yLabel, up, -(top + bottom) / 2, 11)}</g>`,
    stretches(findings, place),
    dots(findings, place, dot),
    picks.map((pick) => pickMark(pick, ...place(pick.values))),
  ]}</svg>\n`;
}

const shareOn = ({ min, max }: Axis, value: number): number => (value - min) / (max - min);

function dots({ points, enclosure }: Findings, place: Place, size: number): Content {
  const isCrowded = points.length > CROWD.points, cell = isCrowded ? CROWD.cell : 0.1;
  return [false, true].map((isSolid) => {
    const drawn = new Map<number, string>();
    for (const { values, proven } of points) {
      if ((proven || enclosure !== undefined) !== isSolid) continue;
      const [x, y] = place(values), key = Math.round(x / cell) * 1e5 + Math.round(y / cell);
      if (drawn.has(key)) continue;
      drawn.set(key, isCrowded ? `M${Math.round(x)} ${Math.round(y)}h0` : `M${x} ${y}h0`);
    }
    const width = size * (isCrowded ? 0.55 : enclosure ? 0.8 : 1);
    return drawn.size > 0 &&
      markup`<path class="${isSolid ? "options" : "unproven"}" stroke-width="${tenths(width)}" d="${
        [...drawn.values()].join("")
      }"/>`;
  });
}

function stretches({ segments }: Findings, place: Place): Content {
  const lines = [false, true].map((isProven) => {
    const paths = segments.filter(({ proven }) => proven === isProven)
      .map(({ from, to }) => `M${place(from.values).join(" ")}L${place(to.values).join(" ")}`);
    return paths.length > 0 &&
      markup`<path class="${isProven ? "options" : "unproven"}" stroke-width="2.5" d="${
        [...new Set(paths)].join("")
      }"/>`;
  });
  // Among many lines, rings on the short ones would hide them.
  const rings = segments.filter(({ from, to }) => {
    const [[x1, y1], [x2, y2]] = [place(from.values), place(to.values)];
    return segments.length <= CROWD.segments || Math.hypot(x2 - x1, y2 - y1) > PADDING;
  }).flatMap(({ from, to }) => [from, to].filter(({ open }) => open)).map(({ values }) => {
    const [x, y] = place(values);
    return markup`<circle class="ring" cx="${x}" cy="${y}" r="3.5"/>`;
  });
  return [lines, rings];
}

function openRegions({ outcome }: Findings, axes: readonly Axis[], place: Place): string {
  const paths = outcome.openRegions.flatMap(({ lower, upper }) => {
    const from = axes.map(({ min }, k) => Math.max(min, lower[k] ?? min));
    const to = axes.map(({ max }, k) => Math.min(max, upper[k] ?? max));
    if (from.some((value, k) => value > to[k])) return [];
    const [[x1, y1], [x2, y2]] = [place(from), place(to)];
    return [`M${x1} ${y1}H${x2}V${y2}H${x1}z`];
  });
  return [...new Set(paths)].join("");
}

/** A strip for each run of cells that the enclosure's boxes touch. */
function band(
  projector: Projector,
  axes: readonly Axis[],
  x: number,
  y: number,
  { left, right, top, bottom }: Area,
  cell: number,
): string {
  const ruler = (goal: number, length: number): Ruler => {
    const { min, max, goal: { sense } } = axes[goal];
    const [best, worst] = sense === "min" ? [min, max] : [max, min];
    return { goal, best, worst, cells: Math.round(length / cell) };
  };
  const [across, up] = [ruler(x, right - left), ruler(y, bottom - top)];
  const edge = ({ goal, cells }: Ruler, index: number, from: number, to: number): number =>
    tenths(from + (to - from) * (axes[goal].goal.sense === "min" ? index : cells - index) / cells);
  const shadow = projector.shadow(across, up), strips: string[] = [];
  for (let row = 0; row < up.cells; row++) {
    const cells = shadow.subarray(row * across.cells, (row + 1) * across.cells);
    const [y1, y2] = [row, row + 1].map((index) => edge(up, index, bottom, top));
    for (let start = cells.indexOf(1); start >= 0;) {
      const gap = cells.indexOf(0, start), end = gap < 0 ? cells.length : gap;
      const [x1, x2] = [start, end].map((index) => edge(across, index, left, right));
      strips.push(`M${x1} ${y1}H${x2}V${y2}H${x1}z`);
      start = cells.indexOf(1, end);
    }
  }
  return strips.join("");
}
