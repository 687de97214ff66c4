import type { Pair } from "../../../frontier/pareto-tree/mod.ts";
import { mix } from "../../../frontier/pareto-tree/piece.ts";
import { dot } from "../linear-front.ts";

/**
 * A node's dual bound: a convex chain that weakly dominates all its solutions within the limits.
 * It is cut from below by proven optima only, so it is valid however few of them are known.
 */
export class Floor {
  /** The vertices run from west to east. Without any, no solution lies within the limits. */
  constructor(readonly vertices: readonly Pair[], readonly limits: Pair) {}

  get isEmpty(): boolean {
    return this.vertices.length === 0;
  }

  get ideal(): Pair {
    return [this.vertices[0][0], this.vertices.at(-1)![1]];
  }

  /** A single vertex counts as an edge. */
  edges(): [Pair, Pair][] {
    const { vertices } = this;
    if (vertices.length === 1) return [[vertices[0], vertices[0]]];
    return vertices.slice(1).map((to, i) => [vertices[i], to]);
  }

  least(weights: Pair): number {
    return this.vertices.reduce((least, vertex) => Math.min(least, dot(weights, vertex)), Infinity);
  }

  /** The floor once `optimum` is known to minimise a weighted sum. Undefined means infeasible. */
  raisedTo(weights: Pair, optimum: Pair | undefined): Floor {
    if (!optimum) return new Floor([], this.limits);
    const height = ([x, y]: Pair): number => dot(weights, [x - optimum[0], y - optimum[1]]);
    if (this.vertices.every((vertex) => height(vertex) >= 0)) return this;
    return new Floor(lowerLeft(clipped(this.#polygon(), height)), this.limits);
  }

  within(upper: Pair): Floor {
    const limits = this.limits.map((limit, k) => Math.min(limit, upper[k]));
    const polygon = limits.reduce(
      (rest, limit, k) => clipped(rest, (vertex) => limit - vertex[k]),
      this.#polygon(),
    );
    return new Floor(lowerLeft(polygon), limits);
  }

  /** All that lies above the floor and within the limits. */
  #polygon(): Pair[] {
    if (this.isEmpty) return [];
    const { ideal, limits, vertices } = this;
    return [[ideal[0], limits[1]], ...vertices, [limits[0], ideal[1]], limits];
  }
}

/** The part of a convex polygon where an affine function is not negative. */
function clipped(polygon: readonly Pair[], height: (vertex: Pair) => number): Pair[] {
  const heights = polygon.map(height), kept: Pair[] = [];
  polygon.forEach((vertex, i) => {
    const next = (i + 1) % polygon.length, [here, there] = [heights[i], heights[next]];
    if (here >= 0) kept.push(vertex);
    if (Math.sign(here) * Math.sign(there) >= 0) return;
    kept.push(vertex.map((level, k) => mix(level, polygon[next][k], here / (here - there))));
  });
  return kept;
}

function lowerLeft(polygon: Pair[]): Pair[] {
  const chain: Pair[] = [];
  for (const vertex of polygon.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    if (vertex[1] < (chain.at(-1)?.[1] ?? Infinity)) chain.push(vertex);
  }
  return chain;
}
