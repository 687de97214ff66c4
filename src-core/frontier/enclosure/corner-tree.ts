// A k-d tree of points that come and go, for finding those above a given one.

/** Corners are told apart by identity, and never change. */
export type Corner = readonly number[];

type Cell = {
  /** The largest value below it in each coordinate. */
  readonly top: number[];
  readonly parent?: Cell;
  corners: Corner[];
  fork?: { readonly axis: number; readonly at: number; readonly low: Cell; readonly high: Cell };
};

const LEAF_SIZE = 12;

/** With a `sign` of −1 everything is mirrored, so that "above" means below. */
export class CornerTree {
  readonly #leaves = new Map<Corner, Cell>();
  #root: Cell;
  #changes = 0;

  constructor(private readonly dimension: number, private readonly sign: 1 | -1) {
    this.#root = this.#build([], 0);
  }

  get size(): number {
    return this.#leaves.size;
  }

  all(): Corner[] {
    return [...this.#leaves.keys()];
  }

  has(corner: Corner): boolean {
    return this.#leaves.has(corner);
  }

  add(corner: Corner): void {
    const { sign } = this;
    if (++this.#changes > 64 + 4 * this.size) {
      this.#changes = 0;
      this.#root = this.#build([...this.#leaves.keys(), corner], 0);
      return;
    }
    let cell = this.#root, depth = 0;
    for (;; depth++) {
      for (let k = 0; k < corner.length; k++) cell.top[k] = Math.max(cell.top[k], sign * corner[k]);
      if (!cell.fork) break;
      cell = sign * corner[cell.fork.axis] < cell.fork.at ? cell.fork.low : cell.fork.high;
    }
    cell.corners.push(corner);
    this.#leaves.set(corner, cell);
    if (cell.corners.length > 2 * LEAF_SIZE) this.#split(cell, depth);
  }

  remove(corner: Corner): void {
    const leaf = this.#leaves.get(corner)!;
    this.#leaves.delete(corner);
    leaf.corners.splice(leaf.corners.indexOf(corner), 1);
    for (let cell: Cell | undefined = leaf; cell; cell = cell.parent) this.#measure(cell);
  }

  /** The corners that are nowhere below a point. */
  above(point: Corner): Corner[] {
    const { sign, dimension } = this, found: Corner[] = [], cells = [this.#root];
    next: for (let cell = cells.pop(); cell; cell = cells.pop()) {
      for (let k = 0; k < dimension; k++) if (cell.top[k] < sign * point[k]) continue next;
      if (cell.fork) cells.push(cell.fork.low, cell.fork.high);
      for (const corner of cell.corners) {
        let k = 0;
        while (k < dimension && sign * corner[k] >= sign * point[k]) k++;
        if (k === dimension) found.push(corner);
      }
    }
    return found;
  }

  /**
   * Of the corners above `floor`, the one whose least distance above a point, in `units`, is largest.
   * Undefined unless that exceeds `least`.
   */
  farthest(
    point: Corner,
    units: Corner,
    least: number,
    floor: Corner = point,
  ): { corner: Corner; edge: number } | undefined {
    const { sign, dimension } = this;
    let best: Corner | undefined;
    const edgeTo = (values: Corner, factor: number): number => {
      let edge = Infinity;
      for (let k = 0; k < dimension; k++) {
        if (factor * values[k] < sign * floor[k]) return -Infinity;
        edge = Math.min(edge, (factor * values[k] - sign * point[k]) / units[k]);
      }
      return edge;
    };
    const visit = ({ fork, corners }: Cell): void => {
      for (const corner of corners) {
        const edge = edgeTo(corner, sign);
        if (edge > least) [best, least] = [corner, edge];
      }
      if (!fork) return;
      const low = edgeTo(fork.low.top, 1), high = edgeTo(fork.high.top, 1);
      if (Math.max(low, high) > least) visit(low > high ? fork.low : fork.high);
      if (Math.min(low, high) > least) visit(low > high ? fork.high : fork.low);
    };
    visit(this.#root);
    return best && { corner: best, edge: least };
  }

  #build(corners: Corner[], depth: number, parent?: Cell): Cell {
    const cell: Cell = {
      top: Array(this.dimension).fill(-Infinity),
      parent,
      corners,
      fork: undefined,
    };
    this.#measure(cell);
    if (corners.length > LEAF_SIZE) this.#split(cell, depth);
    else for (const corner of corners) this.#leaves.set(corner, cell);
    return cell;
  }

  #split(cell: Cell, depth: number): void {
    const { sign } = this, axis = depth % this.dimension;
    const sorted = cell.corners.sort((a, b) => sign * (a[axis] - b[axis])),
      half = sorted.length >> 1;
    const [low, high] = [sorted.slice(0, half), sorted.slice(half)].map((part) =>
      this.#build(part, depth + 1, cell)
    );
    cell.fork = { axis, at: sign * sorted[half][axis], low, high };
    cell.corners = [];
  }

  #measure({ top, fork, corners }: Cell): void {
    for (let k = 0; k < top.length; k++) {
      let most = fork ? Math.max(fork.low.top[k], fork.high.top[k]) : -Infinity;
      for (const corner of corners) most = Math.max(most, this.sign * corner[k]);
      top[k] = most;
    }
  }
}
