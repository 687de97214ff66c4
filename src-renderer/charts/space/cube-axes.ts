// The far walls of the cube with their grid, and an axis for each goal along its outline.
import type { Camera } from "../../enclosure/camera.ts";
import type { Place } from "../../enclosure/solid.ts";
import { setPen, widthIn } from "../canvas.ts";
import { token } from "../painting.ts";
import { shortened } from "../text.ts";

/** A tick's `share` runs from the goal's worst side to its best. */
export type CubeAxis = { title: string; ticks: { share: number; label: string }[] };

const AXES = [0, 1, 2];
/** An axis that is shorter than this, in rem, points at the eye and has no room for numbers. */
const SHORTEST = 3;

export function paintWalls(
  ctx: CanvasRenderingContext2D,
  camera: Camera,
  axes: readonly CubeAxis[],
): void {
  const far = farCorner(camera);
  const lines = (colour: string, sharesOf: (axis: CubeAxis) => number[]): void => {
    ctx.beginPath();
    for (const k of AXES) {
      for (const share of sharesOf(axes[k])) {
        for (const along of AXES.filter((other) => other !== k)) {
          const [from, to] = [0, 1].map((end) =>
            pixelOf(camera, far.with(k, share).with(along, end))
          );
          ctx.moveTo(...from);
          ctx.lineTo(...to);
        }
      }
    }
    [ctx.strokeStyle, ctx.lineWidth] = [token(colour), 1];
    ctx.stroke();
  };
  lines("--line", ({ ticks }) => ticks.map(({ share }) => share));
  lines("--line-strong", () => [0, 1]);
}

export function paintAxes(
  ctx: CanvasRenderingContext2D,
  camera: Camera,
  axes: readonly CubeAxis[],
  rem: number,
): void {
  axes.forEach(({ title, ticks }, k) => {
    const edge = outerEdge(camera, k);
    const [[x1, y1], [x2, y2]] = [0, 1].map((end) => pixelOf(camera, edge.with(k, end)));
    const length = Math.hypot(x2 - x1, y2 - y1), [x, y] = [(x1 + x2) / 2, (y1 + y2) / 2];
    if (length < SHORTEST * rem) return;
    const normal = [(y2 - y1) / length, (x1 - x2) / length];
    const side = Math.sign(
      normal[0] * (x - camera.width / 2) + normal[1] * (y - camera.height / 2),
    );
    const [outX, outY] = normal.map((part) => side * part * rem);
    const isBeside = Math.abs(outX) > 0.3 * rem;
    const align = !isBeside ? "center" : outX > 0 ? "left" : "right";
    setPen(ctx, "plain", rem, align);
    let widest = 0;
    for (const { share, label } of ticks) {
      const [tickX, tickY] = pixelOf(camera, edge.with(k, share));
      ctx.fillText(label, tickX + 0.6 * outX, tickY + 0.8 * outY);
      widest = Math.max(widest, ctx.measureText(label).width);
    }
    const at = x + (1.5 + widest / rem) * outX;
    const room = { left: camera.width - at, right: at, center: camera.width / 2 }[align];
    setPen(ctx, "title", rem, align);
    ctx.fillText(shortened(title, room, widthIn(ctx)), at, y + 2.2 * outY);
  });
}

function farCorner({ near, sinTilt }: Camera): number[] {
  return [near[0], near[1], sinTilt].map((towardsEye) => towardsEye >= 0 ? 0 : 1);
}

/** A corner of the edge that carries goal `k`: the leftmost upright one, or the lowest of the others. */
function outerEdge(camera: Camera, k: number): number[] {
  if (k === 2) return [...camera.right.map((part) => part > 0 ? 0 : 1), 0];
  const far = farCorner(camera);
  return camera.sinTilt >= 0 ? [1 - far[0], 1 - far[1], 0] : [far[0], far[1], 0];
}

function pixelOf(camera: Camera, place: readonly number[]): [number, number] {
  const [x, y] = camera.project(place as Place);
  return [x, y];
}
