import type { Rectangle } from "./canvas.ts";

type Label = { at: readonly [number, number]; width: number; height: number };

/** How many rows above and below its mark a label may move. */
const ROWS = 6;

/** Each label beside its mark and within `area`, clear of other labels and marks if there is room. */
export function placeLabels(labels: readonly Label[], area: Rectangle, gap: number): Rectangle[] {
  const marks = labels.map(({ at: [x, y] }) => (
    { left: x - gap, top: y - gap, width: 2 * gap, height: 2 * gap }
  ));
  const placed: Rectangle[] = [];
  for (const { at: [x, y], width, height } of labels) {
    let best = { left: x, top: y, width, height }, least = Infinity;
    for (let row = 0; row < ROWS && least > 0; row++) {
      const away = gap / 2 + row * (height + 2);
      for (const top of [y - away - height, y + away]) {
        for (const left of [x + gap, x - gap - width]) {
          const box = within(area, { left, top, width, height });
          const covered = [...marks, ...placed].reduce(
            (sum, other) => sum + overlap(box, other),
            0,
          );
          if (covered < least) [best, least] = [box, covered];
        }
      }
    }
    placed.push(best);
  }
  return placed;
}

function within(area: Rectangle, box: Rectangle): Rectangle {
  return {
    ...box,
    left: Math.max(area.left, Math.min(area.left + area.width - box.width, box.left)),
    top: Math.max(area.top, Math.min(area.top + area.height - box.height, box.top)),
  };
}

function overlap(a: Rectangle, b: Rectangle): number {
  const across = Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left);
  const down = Math.min(a.top + a.height, b.top + b.height) - Math.max(a.top, b.top);
  return across > 1e-6 && down > 1e-6 ? across * down : 0;
}
