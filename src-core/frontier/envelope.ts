// Two objectives, seen along the diagonal. A point's `place` says where it lies from north-west to
// south-east, and its `height` how bad it is in both. The border of what a front dominates, steps
// included, is then one continuous function of place, and the frontier is the least such function.
import type { Pair, ParetoTree } from "./pareto-tree/mod.ts";

export class Diagonal {
  /** What one unit of height is worth in each objective. */
  constructor(readonly units: Pair) {}

  readonly place = (x: number, y: number): number => x / this.units[0] - y / this.units[1];
  readonly height = (x: number, y: number): number => (x / this.units[0] + y / this.units[1]) / 2;

  pointAt(place: number, height: number): Pair {
    return [(height + place / 2) * this.units[0], (height - place / 2) * this.units[1]];
  }

  /** The largest of these differences in level, as a height. */
  largest(differences: Pair): number {
    return Math.max(differences[0] / this.units[0], differences[1] / this.units[1]);
  }
}

/** A front's border as it is now, by its corners, from before one place to after another. */
export class Envelope {
  readonly places: number[] = [];
  readonly heights: number[] = [];

  /** The front must not be empty. */
  constructor(front: ParetoTree<unknown>, diagonal: Diagonal, from: number, to: number) {
    const { places, heights } = this, pieces = front.pieces(diagonal.place, from, to);
    const add = (place: number, height: number): void => {
      if (place <= places[places.length - 1]) return;
      places.push(place);
      heights.push(height);
    };
    const addPoint = (x: number, y: number): void =>
      add(diagonal.place(x, y), diagonal.height(x, y));
    const [{ x1, y1 }] = pieces, before = Math.max(0, diagonal.place(x1, y1) - from) + 1;
    add(diagonal.place(x1, y1) - before, diagonal.height(x1, y1) + before / 2);
    pieces.forEach((piece, i) => {
      if (i > 0) addPoint(piece.x1, pieces[i - 1].y2);
      addPoint(piece.x1, piece.y1);
      addPoint(piece.x2, piece.y2);
    });
    const after = Math.max(0, to - places.at(-1)!) + 1;
    add(places.at(-1)! + after, heights.at(-1)! + after / 2);
  }

  /** The first corner east of a place. */
  cornerAfter(place: number): number {
    let [low, high] = [1, this.places.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.places[middle] > place) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  heightAt(place: number, next: number = this.cornerAfter(place)): number {
    const { places, heights } = this;
    const share = (place - places[next - 1]) / (places[next] - places[next - 1]);
    return heights[next - 1] + share * (heights[next] - heights[next - 1]);
  }
}
