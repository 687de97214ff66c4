// The scatter matrix: each pair of goals once, as a staircase of planes.
import type { Span } from "../../../src-core/frontier/drawing/frame.ts";
import { roundValues } from "../../../src-core/frontier/drawing/round-values.ts";
import { goalLabel } from "../../ui/words.ts";
import { setPen, type Size, widthIn } from "../canvas.ts";
import { pixelOn } from "../dots.ts";
import { token } from "../painting.ts";
import { type Axis, Plane } from "../plane.ts";
import type { Scene } from "../scene.svelte.ts";
import { distinctive, isolated, shortened, wrapped } from "../text.ts";

/** Column `i` has goal `i` across, and row `j` has goal `j + 1` up. */
export type Matrix = { columns: Axis[]; rows: Axis[]; nameRoom: number; hasNumbers: boolean };

/** In rem. Cells below the least size have no room for numbers. */
const ROOM = {
  name: 7.5,
  lastName: 3.5,
  numbers: 2.9,
  above: 1.3,
  below: 1.3,
  leastWidth: 5,
  leastHeight: 2.8,
};

export function matrixOf(frame: readonly Span[], { width, height, rem }: Size): Matrix {
  const count = frame.length - 1,
    nameRoom = Math.min(ROOM.name * rem, width / 6) * (count > 5 ? 1.5 : 1);
  const hasNumbers = (width - nameRoom) / count > ROOM.leastWidth * rem &&
    height / count > ROOM.leastHeight * rem;
  const left = nameRoom + (hasNumbers ? ROOM.numbers : 0.5) * rem, top = ROOM.above * rem;
  const gap = (hasNumbers ? 0.5 : 0.2) * rem, bottom = height - (hasNumbers ? ROOM.below * rem : 1);
  const part = (start: number, end: number, i: number): number[] => {
    const step = (end - start + gap) / count;
    return [start + i * step, start + Math.max(i * step + 1, (i + 1) * step - gap)].map(Math.round);
  };
  const columns = frame.slice(0, -1).map((span, i) => {
    const [from, to] = part(left, width - (hasNumbers ? 1 : ROOM.lastName * rem), i);
    return { ...span, goal: i, from, to };
  });
  const rows = frame.slice(1).map((span, j) => {
    const [to, from] = part(top, bottom, j);
    return { ...span, goal: j + 1, from, to };
  });
  return { columns, rows, nameRoom, hasNumbers };
}

export const planesOf = ({ columns, rows }: Matrix): Plane[] =>
  rows.flatMap((y) => columns.slice(0, y.goal).map((x) => new Plane(x, y)));

export function paintGrid(
  ctx: CanvasRenderingContext2D,
  matrix: Matrix,
  { view: { goals }, tickFormats }: Scene,
  { width, rem }: Size,
): void {
  const { columns, rows, nameRoom, hasNumbers } = matrix, widthOf = widthIn(ctx);
  const ticksOn = (axis: Axis, spacing: number): number[] => {
    const count = Math.max(2.5, Math.min(6, Math.abs(axis.to - axis.from) / (spacing * rem)));
    return hasNumbers ? roundValues(axis.min, axis.max, count) : [];
  };
  const [across, up] = [columns.map((x) => ticksOn(x, 4)), rows.map((y) => ticksOn(y, 1.8))];
  for (const { x, y, area: { left, top, width, height } } of planesOf(matrix)) {
    ctx.fillStyle = token("--line");
    for (const value of across[x.goal]) ctx.fillRect(Math.floor(pixelOn(x, value)), top, 1, height);
    for (const value of up[y.goal - 1]) ctx.fillRect(left, Math.floor(pixelOn(y, value)), width, 1);
    [ctx.strokeStyle, ctx.lineWidth] = [token("--line-strong"), 1];
    ctx.strokeRect(left + 0.5, top + 0.5, width - 1, height - 1);
  }
  const nameSize = hasNumbers ? rem : 0.85 * rem;
  const names = goals.map(goalLabel);
  let free = 0;
  columns.forEach((x, i) => {
    setPen(ctx, "title", nameSize, "left");
    const room = width - x.from - 1.2 * rem;
    const name = shortened(distinctive(names[i], names, room, widthOf), room, widthOf);
    ctx.fillText(`${isolated(name)} →`, x.from, rows[i].to - 0.6 * nameSize);
    setPen(ctx, "small", rem, "center");
    for (const value of across[i]) {
      const text = tickFormats[i](value), at = pixelOn(x, value), half = widthOf(text) / 2;
      if (at - half < free || at + half > width) continue;
      ctx.fillText(text, at, rows[rows.length - 1].from + 0.75 * rem);
      free = at + half + 0.4 * rem;
    }
  });
  rows.forEach((y, j) => {
    setPen(ctx, "title", nameSize, "right");
    const most = Math.max(1, Math.min(3, Math.floor((y.from - y.to) / nameSize)));
    const name = distinctive(names[y.goal], names, 0.8 * most * nameRoom, widthOf);
    const lines = wrapped(name, nameRoom - 0.5 * rem, most, widthOf);
    lines.forEach((line, i) =>
      ctx.fillText(
        line,
        nameRoom - 0.2 * rem,
        (y.from + y.to + (2 * i + 1 - lines.length) * nameSize) / 2,
      )
    );
    setPen(ctx, "small", rem, "right");
    for (const value of up[j]) {
      const at = pixelOn(y, value), room = (ROOM.numbers - 0.3) * rem;
      ctx.fillText(tickFormats[y.goal](value), columns[0].from - 0.25 * rem, at, room);
    }
  });
}
