/** Up to this many marks are all drawn. */
const MOST_MARKS = 4000;
/** A cell is about as large as a mark. */
const CELLS = { across: 150, up: 100 };

/** Of very many points, the first in each cell of a grid over the plot: the rest would lie under it. */
export function thinned<Point extends { values: readonly number[] }>(
  points: Point[],
  axes: { x: number; y: number },
): Point[] {
  if (points.length <= MOST_MARKS) return points;
  const [column, row] = [cellOf(points, axes.x, CELLS.across), cellOf(points, axes.y, CELLS.up)];
  const taken = new Set<number>();
  return points.filter(({ values }) => {
    const cell = column(values[axes.x]) * (CELLS.up + 1) + row(values[axes.y]);
    return !taken.has(cell) && taken.add(cell);
  });
}

function cellOf(
  points: { values: readonly number[] }[],
  k: number,
  cells: number,
): (value: number) => number {
  const least = points.reduce((least, { values }) => Math.min(least, values[k]), Infinity);
  const most = points.reduce((most, { values }) => Math.max(most, values[k]), -Infinity);
  return (value) => most > least ? Math.round(cells * (value - least) / (most - least)) : 0;
}
