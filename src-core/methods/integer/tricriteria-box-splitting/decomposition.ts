// The search region as overlapping boxes from the ideal point, and the three ways to split them.
import {
  compareLexicographically,
  strictlyDominates,
  type Vector,
  weaklyDominates,
} from "../../../frontier/dominance.ts";

export type Box = {
  /** The paper's u. */
  readonly bound: Vector;
  /** The paper's v: from here up no other box covers this one. Only the v-split moves it. */
  readonly ownFrom: Vector;
};

export type Split = "v-split" | "filtered" | "full";

/** A new box, and the one that it replaces. */
type Child = Box & { readonly parent: Box };

export class Decomposition {
  readonly boxes: Set<Box>;

  constructor(private readonly kind: Split, private readonly ideal: Vector, bound: Vector) {
    this.boxes = new Set([{ bound, ownFrom: ideal }]);
  }

  /**
   * Splits every box that holds a nondominated point. If the point is the best of the box `minimised`
   * in the first objective, that box's first child is empty and is left out.
   */
  insert(point: Vector, minimised?: Box): void {
    const parents = [...this.boxes].filter(({ bound }) => strictlyDominates(point, bound));
    for (const parent of parents) this.boxes.delete(parent);
    for (const i of point.keys()) {
      if (point[i] <= this.ideal[i]) continue;
      for (const { parent, ...child } of this.#childrenAlong(i, parents, point)) {
        if (i > 0 || parent !== minimised) this.boxes.add(child);
      }
    }
  }

  #childrenAlong(i: number, parents: readonly Box[], point: Vector): Child[] {
    const children = parents
      .filter(({ ownFrom }) => point[i] >= ownFrom[i])
      .map((parent) => ({ ...parent, parent, bound: parent.bound.with(i, point[i]) }));
    if (this.kind === "v-split") return linkChain(children, i, point);
    return this.kind === "filtered" ? withoutNested(children) : children;
  }
}

/** Lemma 3.8: along one component the children form a staircase, and each ends at its neighbours. */
function linkChain(children: readonly Child[], i: number, point: Vector): Child[] {
  const [j, k] = [0, 1, 2].filter((component) => component !== i);
  const place = ({ bound, ownFrom }: Box): Vector => [bound[j], -bound[k], ownFrom[j], -ownFrom[k]];
  const chain = children.toSorted((a, b) => compareLexicographically(place(a), place(b)));
  return chain.map((child, at) => ({
    ...child,
    ownFrom: child.ownFrom
      .with(j, (chain[at - 1]?.bound ?? point)[j])
      .with(k, (chain[at + 1]?.bound ?? point)[k]),
  }));
}

/** Corollary 2.9. Of equal boxes the first stays. */
function withoutNested(children: readonly Child[]): Child[] {
  return children.filter(({ bound }, at) =>
    !children.some((other, otherAt) =>
      weaklyDominates(bound, other.bound) && (otherAt < at || !weaklyDominates(other.bound, bound))
    )
  );
}
