// What is marked on top of the options: the shortlist, highlights, the selection and answers.
import type { Highlight } from "../explore/exploration.svelte.ts";
import type { Choice } from "../explore/options.ts";
import type { Pixel } from "../explore/sliding.ts";
import type { Flag } from "../questions/flags.ts";
import { paintFlags } from "../questions/paint-flags.ts";
import { type Rectangle, setPen, widthIn } from "./canvas.ts";
import { placeLabels } from "./label-places.ts";
import * as paint from "./painting.ts";
import { type Easel, token } from "./painting.ts";
import { shortened } from "./text.ts";

export type Marks = {
  picks: Choice[];
  selected?: Choice;
  hovered?: Choice;
  highlights: Highlight[];
  flags: Flag[];
};

export type MarkStyle = {
  area: Rectangle;
  /** The radius of the ring around the selection, in rem. */
  ring: number;
  /** Whether the selection needs room cleared around it. */
  isCrowded: boolean;
  hasLabels: boolean;
  isInSight(values: readonly number[]): boolean;
};

/** In rem. */
const LABEL = { height: 1.3, padding: 0.4, widest: 13 };

export function paintMarks(easel: Easel, marks: Marks, style: MarkStyle): void {
  const { place, rem } = easel, { area, ring } = style;
  const isShown = (choice?: Choice): choice is Choice => !!choice && style.isInSight(choice.values);
  const { selected, hovered, picks } = marks, highlights = marks.highlights.filter(isShown);
  if (isShown(selected) && style.isCrowded) paint.paintSpot(easel, selected, ring * rem);
  for (const { values } of highlights) paintPin(easel, place(values));
  paint.paintPicks(easel, picks.filter(isShown));
  if (isShown(hovered)) paint.paintRing(easel, hovered, ring * rem, "--ink-soft");
  if (isShown(selected)) {
    paint.paintRing(easel, selected, (selected.pick ? 0.85 : ring) * rem, "--ink");
  }
  const flags = marks.flags.filter(({ values }) => style.isInSight(values));
  paintFlags(
    easel,
    style.hasLabels ? flags : flags.map((flag) => ({ ...flag, label: "" })),
    area.left + area.width,
  );
  if (!style.hasLabels) return;
  paintLabels(easel, highlights.map(({ values, label }) => ({ at: place(values), label })), area);
}

export function paintPin({ ctx, rem }: Pick<Easel, "ctx" | "rem">, at: Pixel): void {
  paint.paintDot(ctx, at, 0.46 * rem, token("--surface"));
  paint.paintDot(ctx, at, 0.34 * rem, token("--highlight"));
}

export function paintLabels(
  { ctx, rem }: Pick<Easel, "ctx" | "rem">,
  labels: readonly { at: Pixel; label: string }[],
  area: Rectangle,
): void {
  if (labels.length === 0) return;
  setPen(ctx, "title", rem, "center");
  const widthOf = widthIn(ctx), [colour, surface] = [token("--highlight"), token("--surface")];
  const texts = labels.map(({ label }) => shortened(label, LABEL.widest * rem, widthOf));
  const sized = labels.map(({ at }, i) => (
    { at, width: widthOf(texts[i]) + 2 * LABEL.padding * rem, height: LABEL.height * rem }
  ));
  const boxes = placeLabels(sized, area, 0.6 * rem);
  [ctx.strokeStyle, ctx.lineWidth] = [colour, 1];
  boxes.forEach(({ left, top, width, height }, i) => {
    const [x, y] = labels[i].at;
    ctx.beginPath();
    ctx.moveTo(x, y);
    ctx.lineTo(Math.min(left + width - 3, Math.max(left + 3, x)), top + height / 2);
    ctx.stroke();
  });
  boxes.forEach(({ left, top, width, height }, i) => {
    ctx.beginPath();
    ctx.roundRect(left, top, width, height, 0.35 * rem);
    ctx.fillStyle = colour;
    ctx.fill();
    ctx.fillStyle = surface;
    ctx.fillText(texts[i], left + width / 2, top + height / 2 + 0.5);
  });
}
