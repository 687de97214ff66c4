// The frontier of three objectives over a unit cube, in closed form. A variable is 1 exactly where
// its weighted cost is negative, so there is one vertex for each cell into which the variables'
// lines of zero cost cut the triangle of weights.

const AXES = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [[1, 2], [2, 0], [0, 1]].map(([i, j]) => a[i] * b[j] - a[j] * b[i]);
const bothWays = (vector) => [vector, vector.map((x) => -x)];

/** For whole, minimised costs, three to a variable. `facets` counts the efficient ones. */
export function cubeFrontier(columns) {
  const lines = [...AXES, ...columns].filter((line) => line.some((x) => x !== 0));
  const crossings = new Map(
    lines.flatMap((a) => lines.map((b) => cross(a, b)))
      .filter((weights) => weights.every((x) => x >= 0) && weights.some((x) => x > 0))
      .map((weights) => [weights.map((x) => x / Math.max(...weights)).join(), weights]),
  );
  const vertices = new Map();
  for (const crossing of crossings.values()) {
    for (const line of lines.filter((line) => dot(line, crossing) === 0)) {
      // A step along the line, and a far smaller one off it, lead into a cell.
      for (const along of bothWays(cross(crossing, line))) {
        for (const off of bothWays(line)) {
          const cost = (column) => dot(column, crossing) || dot(column, along) || dot(column, off);
          if (AXES.some((axis) => cost(axis) < 0)) continue;
          const chosen = columns.filter((column) => cost(column) < 0);
          const vertex = AXES.map((_, k) => chosen.reduce((sum, column) => sum + column[k], 0));
          vertices.set(vertex.join(), vertex);
        }
      }
    }
  }
  const facets = [...crossings.values()].filter((weights) => weights.every((x) => x > 0)).length;
  return { vertices: [...vertices.values()], facets };
}
