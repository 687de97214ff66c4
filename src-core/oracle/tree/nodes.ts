// The tree's open nodes, depth first, each with the zones that it may still reach.
import type { Zones } from "../../frontier/zones.ts";
import type { Certificate } from "./certificate.ts";

export class Node {
  /** The domain's trail, and the tableau to start from. */
  mark = 0;
  level = 0;
  /** How many variables were free when they were last counted. */
  freeCount = 0;
  /** Its zones' places in the shared list, and the one that its relaxation aims at. */
  from = 0;
  to = 0;
  focus = -1;
  /** Whether no variable has been branched on above it. */
  isTop = true;
  /** Above zero in a trial, which looks only this deep inside the zones and so proves nothing. */
  margin = 0;

  // What to do on taking it up. These are not passed on.
  variable = -1;
  value = 0;
  up = false;
  parentBound = 0;
  shrinks = false;
  /** The reach of the trial that went before it. */
  triedReach = 0;
}

export class Nodes {
  readonly current: Node = new Node();
  /** After `prune`: the largest gap, and that of the focus, which is negative if it was pruned. */
  widestGap = 0;
  focusGap = 0;
  #widest = -1;
  readonly #pending: Node[] = [];
  #count = 0;
  /** A stack: a node's zones lie above those of every node under it. */
  #list = new Int32Array(256);
  #gaps = new Float64Array(256);

  constructor(readonly zones: Zones, freeCount: number, mark: number) {
    this.current.freeCount = freeCount;
    for (const zone of zones.live()) this.#append(zone);
    this.defer(mark);
  }

  get isEmpty(): boolean {
    return this.#count === 0;
  }

  /** Whether the search stands between two groups of zones, where stopping wastes nothing. */
  get isBetweenGroups(): boolean {
    const next = this.#pending[this.#count - 1];
    return this.#count === 0 || (next.isTop && next.triedReach === 0);
  }

  /** How many numbers the open nodes hold, roughly. */
  get size(): number {
    return 16 * this.#count + this.current.to;
  }

  /** Leaves a copy of the current node for later. */
  defer(mark: number): Node {
    const node = this.#pending[this.#count++] ??= new Node();
    copy(this.current, node);
    node.mark = mark;
    node.variable = -1;
    node.shrinks = false;
    node.triedReach = 0;
    return node;
  }

  /** Makes the latest node current. What it returns is valid until the next `defer`. */
  take(): Node {
    const node = this.#pending[--this.#count];
    copy(node, this.current);
    this.followSplits();
    return node;
  }

  /** Gives the current node a list of its own, with each split zone replaced by its parts. */
  followSplits(): void {
    const node = this.current, { from, to, focus } = node;
    node.from = to;
    node.focus = -1;
    for (let at = from; at < to; at++) {
      const zone = this.#list[at], start = node.to;
      this.#append(zone);
      if (zone === focus && node.to > start) node.focus = this.#list[start];
    }
    if (node.focus < 0 && node.to > node.from) node.focus = this.#list[node.from];
  }

  /** The same for a node that has its own list already. */
  followSplitsInPlace(): void {
    const node = this.current, { from } = node;
    this.followSplits();
    this.#list.copyWithin(from, node.from, node.to);
    node.to -= node.from - from;
    node.from = from;
  }

  /** Drops the zones that the certificate closes. If the focus is one, the widest takes over. */
  prune(certificate: Certificate): void {
    const node = this.current, list = this.#list, gaps = this.#gaps, { corners } = this.zones;
    let end = node.from, widestGap = -1, focusGap = -1;
    for (let at = node.from; at < node.to; at++) {
      const zone = list[at], gap = certificate.gap(corners, zone) - node.margin;
      if (gap < 0) continue;
      if (zone === node.focus) focusGap = gap;
      if (gap > widestGap) {
        this.#widest = zone;
        widestGap = gap;
      }
      gaps[end] = gap;
      list[end++] = zone;
    }
    node.to = end;
    if (focusGap < 0) node.focus = this.#widest;
    this.widestGap = widestGap;
    this.focusGap = focusGap;
  }

  /** Branches in objective space: zones with a gap over `limit` go to a node of their own. */
  deferBeyond(limit: number, mark: number): void {
    if (this.widestGap <= limit) return;
    const node = this.current, list = this.#list, gaps = this.#gaps;
    let split = node.from, nearest = -1, nearestGap = Infinity;
    this.widestGap = 0;
    for (let at = node.from; at < node.to; at++) {
      const zone = list[at], gap = gaps[at];
      if (gap <= limit) {
        this.widestGap = Math.max(this.widestGap, gap);
        continue;
      }
      if (gap <= nearestGap) {
        nearest = zone;
        nearestGap = gap;
      }
      list[at] = list[split];
      list[split++] = zone;
    }
    const far = this.defer(mark);
    far.to = node.from = split;
    // The top tableau is large, so it is walked along the frontier in short steps.
    far.focus = node.isTop ? nearest : this.#widest;
  }

  get currentZones(): Int32Array {
    return this.#list.subarray(this.current.from, this.current.to);
  }

  /** The least corner above all of the current node's zones. */
  hull(into: Float64Array): void {
    const { corners, dimension } = this.zones;
    into.fill(-Infinity);
    for (let at = this.current.from; at < this.current.to; at++) {
      for (let k = 0; k < dimension; k++) {
        into[k] = Math.max(into[k], corners[this.#list[at] * dimension + k]);
      }
    }
  }

  /** Whether one of the current node's zones holds the point. */
  reaches(point: Float64Array): boolean {
    const { corners, dimension } = this.zones, list = this.#list;
    for (let at = this.current.from, end = this.current.to; at < end; at++) {
      const start = list[at] * dimension;
      let k = 0, misses = 0;
      for (; k < dimension; k++) misses += +(point[k] > corners[start + k]);
      if (misses === 0) return true;
    }
    return false;
  }

  /** The zones that are not yet proven empty. */
  openZones(): Set<number> {
    const { zones } = this, open = new Set<number>();
    const collect = (zone: number): void => {
      if (!zones.isSplit(zone)) return void open.add(zone);
      for (let child = zones.firstChild[zone]; child < zones.endChild[zone]; child++) {
        collect(child);
      }
    };
    for (const { from, to } of this.#pending.slice(0, this.#count)) {
      this.#list.subarray(from, to).forEach(collect);
    }
    return open;
  }

  #append(zone: number): void {
    const { zones, current: node } = this;
    // One zone can be narrowed any number of times, which must not nest as many calls.
    while (zones.endChild[zone] - zones.firstChild[zone] === 1 && zones.isSplit(zone)) {
      zone = zones.firstChild[zone];
    }
    if (zones.isSplit(zone)) {
      for (let child = zones.firstChild[zone]; child < zones.endChild[zone]; child++) {
        this.#append(child);
      }
      return;
    }
    if (node.to === this.#list.length) {
      const longer = new Int32Array(2 * node.to);
      longer.set(this.#list);
      this.#list = longer;
      this.#gaps = new Float64Array(2 * node.to);
    }
    this.#list[node.to++] = zone;
  }
}

function copy(from: Node, to: Node): void {
  to.mark = from.mark;
  to.level = from.level;
  to.freeCount = from.freeCount;
  to.from = from.from;
  to.to = from.to;
  to.focus = from.focus;
  to.isTop = from.isTop;
  to.margin = from.margin;
}
