// An answer's marks on the plot, and the box that is being drawn.
import { type Easel, mix, token } from "../charts/painting.ts";
import type { Pixel } from "../explore/sliding.ts";
import type { Flag } from "./flags.ts";

export function paintFlags(
  { ctx, place, rem }: Easel,
  flags: readonly Flag[],
  width: number,
): void {
  const [colour, surface] = [token("--answer"), token("--surface")];
  const places = flags.map(({ values }) => place(values));
  [ctx.strokeStyle, ctx.lineWidth, ctx.lineJoin] = [colour, 0.1 * rem, "round"];
  ctx.setLineDash([0.25 * rem, 0.25 * rem]);
  ctx.beginPath();
  for (const at of places) ctx.lineTo(...at);
  ctx.stroke();
  ctx.setLineDash([]);

  [ctx.font, ctx.textBaseline] = [`600 ${0.8125 * rem}px ${token("--font")}`, "middle"];
  flags.forEach(({ role, label }, i) => {
    const [x, y] = places[i], size = 0.3 * rem;
    ctx.beginPath();
    if (role === "answer") ctx.arc(x, y, size, 0, 2 * Math.PI);
    else ctx.rect(x - size, y - size, 2 * size, 2 * size);
    [ctx.fillStyle, ctx.strokeStyle, ctx.lineWidth] = [
      role === "answer" ? colour : surface,
      colour,
      0.125 * rem,
    ];
    ctx.fill();
    ctx.stroke();
    // Each label keeps away from the other flag, and from the edges.
    const other = places[1 - i] ?? [x - 1, y + 1], room = ctx.measureText(label).width + 1.5 * rem;
    const side = x + room > width ? -1 : x - room < 4 * rem || x >= other[0] ? 1 : -1;
    const at: Pixel = [x + side * rem, Math.max(0.6 * rem, y + (y > other[1] ? 0.8 : -0.8) * rem)];
    ctx.textAlign = side > 0 ? "left" : "right";
    [ctx.fillStyle, ctx.strokeStyle, ctx.lineWidth] = [colour, surface, 0.3 * rem];
    ctx.strokeText(label, ...at);
    ctx.fillText(label, ...at);
  });
}

export function paintBox({ ctx, rem }: Easel, rectangle: [number, number, number, number]): void {
  [ctx.strokeStyle, ctx.lineWidth] = [token("--answer"), 0.1 * rem];
  ctx.fillStyle = mix(token("--answer"), 0.1, "transparent");
  ctx.fillRect(...rectangle);
  ctx.strokeRect(...rectangle);
}
