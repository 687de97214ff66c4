// What follows from a Pareto tree's pieces, given from west to east.
import type { Pair, Piece } from "./piece.ts";

type Pieces = readonly Piece<unknown>[];

/** How one piece leads to the next: they meet, or a step east, south or both lies between. */
export function stepBetween(
  west: Piece<unknown>,
  east: Piece<unknown>,
  tolerance: Pair,
): { east: boolean; south: boolean } {
  return { east: east.x1 - west.x2 > tolerance[0], south: west.y2 - east.y1 > tolerance[1] };
}

/** An end is open where its neighbour is as good in one objective and better in the other. */
export function openEnds(pieces: Pieces, place: number, tolerance: Pair): [boolean, boolean] {
  const [previous, piece, next] = [pieces[place - 1], pieces[place], pieces[place + 1]];
  const before = previous && stepBetween(previous, piece, tolerance);
  const after = next && stepBetween(piece, next, tolerance);
  return [!!before && before.east && !before.south, !!after && after.south && !after.east];
}

/** The corner at each break. With the segments, these bound from above what is still undominated. */
export function localNadirs(pieces: Pieces, tolerance: Pair): Pair[] {
  return pieces.slice(1).flatMap((piece, i) => {
    const { east, south } = stepBetween(pieces[i], piece, tolerance);
    return east || south ? [[piece.x1, pieces[i].y2]] : [];
  });
}

/** The area that the pieces dominate, below a reference point that is nowhere better than they are. */
export function dominatedArea(pieces: Pieces, [right, top]: Pair): number {
  return pieces.reduce((area, { x1, y1, x2, y2 }, i) => {
    const level = ((pieces[i + 1]?.x1 ?? right) - x2) * (top - y2);
    return area + (x2 - x1) * (top - (y1 + y2) / 2) + level;
  }, 0);
}
