// Algorithms 1 and 2: a best-first search of rectangles and triangles between nondominated points.
import { isPoint, type Pair } from "../../../frontier/pareto-tree/mod.ts";
import { openEnds } from "../../../frontier/pareto-tree/outline.ts";
import { type Box, idealOf, nadirOf } from "../../../methods/mixed/boxes.ts";
import { areApart, linearFront, sliceOf } from "../../../methods/mixed/linear-front.ts";
import { type Opening, openingBetween } from "../../../methods/mixed/opening.ts";
import type { OptionValues } from "../../../methods/options.ts";
import { workLoop } from "../../../methods/work-loop.ts";
import { eastEnd, Front, westEnd } from "../../../oracle/float/front.ts";
import type { FloatSolution } from "../../../oracle/float/ledger.ts";
import { Halt, surely } from "../../../oracle/halt.ts";
import type { Candidate } from "../../../run/engine.ts";
import type { FloatCost, FloatSpace } from "../../space/float-space.ts";
import { Along } from "../along.ts";
import type { Standing } from "../standing.ts";
import type { LineDetector } from "./line-detector.ts";
import { cornerOf, Splits } from "./splits.ts";

/** E4: the share of the integer variables on which two corners must agree. */
const AGREEMENT = 0.9;
/** The paper's ε1, which keeps the relative gap finite. */
const GAP_GUARD = 1e-5;

type Given = {
  readonly space: FloatSpace;
  readonly anchors: readonly Candidate[];
  readonly detector: LineDetector;
  readonly cost: FloatCost;
  readonly standing: Standing;
};

/**
 * Nothing lies below a triangle's chord. A strip is empty but for the last step before its corner
 * that is worst in objective `k`; the other shapes are next halved in that objective.
 */
type Entry = Box & {
  readonly shape: "rectangle" | "triangle" | "strip";
  readonly k: number;
  readonly bound: number;
};

export class TriangleSearch {
  readonly #opening: Opening;
  readonly #tolerance: Pair;
  readonly #along: Along;
  readonly #splits: Splits;
  readonly #settled = new Set<string>();

  constructor(private readonly given: Given, private readonly options: OptionValues) {
    const { space, anchors, cost, standing } = given, [west, east] = anchors as FloatSolution[];
    this.#opening = openingBetween(space.oracle.problem, west, east);
    this.#tolerance = this.#opening.front.tolerance;
    this.#along = new Along(space, this.#opening, cost, standing);
    this.#splits = new Splits(space, this.#tolerance, this.#along.steps, options.e1 === "true");
  }

  async run(): Promise<void> {
    const { space, standing } = this.given, { west, east } = this.#opening;
    await Promise.all([this.#atPoint(west), this.#atPoint(east)]);
    let waiting: Entry[] = [{ west, east, shape: "rectangle", k: 1, bound: -Infinity }];
    const open = new Set(waiting);
    await workLoop(space.oracle.concurrency, () => {
      for (const entry of open) {
        // The least fall in a strip would show that the best value is only a limit.
        const cap = entry.shape === "strip"
          ? Math.max(this.#along.cap, Number(standing.cost))
          : this.#along.cap;
        if (entry.bound > cap) open.delete(entry);
      }
      if (open.size === 0) return undefined;
      standing.raise([...open].reduce((least, { bound }) => Math.min(least, bound), Infinity));
      const [best, bound] = [standing.cost, standing.bound].map((x) =>
        this.given.cost.userValue(x)
      );
      if (Math.abs(best - bound) < Number(this.options.gap) * (Math.abs(best) + GAP_GUARD)) {
        throw new Halt("epsilon");
      }
      waiting = waiting.filter((entry) => open.has(entry)).sort((a, b) => b.bound - a.bound);
      const entry = waiting.pop();
      return entry && (async () => {
        for (const child of await this.#visit(entry)) {
          open.add(child);
          waiting.push(child);
        }
        open.delete(entry);
      });
    });
  }

  async #visit(entry: Entry): Promise<Entry[]> {
    if (!areApart(entry.west.point, entry.east.point, this.#tolerance)) return [];
    if (entry.shape === "strip") return await this.#searchStrip(entry, entry.k);
    const [ideal, nadir] = [idealOf(entry), nadirOf(entry)];
    const thin = this.#along.steps.findIndex((step, k) => nadir[k] - ideal[k] <= step);
    if (thin >= 0) return await this.#searchStrip(entry, thin);
    if (entry.shape === "triangle") {
      return await this.#followChord(entry) ?? await this.#explore(entry);
    }
    const points = await this.#splits.weightedSums(entry);
    for (const point of points) this.#along.offer(point);
    return points.slice(1).map((east, i) => ({
      ...entry,
      west: points[i],
      east,
      shape: "triangle",
    }));
  }

  async #atPoint(found: FloatSolution): Promise<void> {
    if (this.options.e2 === "true" && this.#settled.has(found.point.join())) return;
    this.#settled.add(found.point.join());
    await this.#along.atPoint(found);
  }

  /** What is left once the segment at the west corner is settled, or undefined if there is none. */
  async #followChord(entry: Entry): Promise<Entry[] | undefined> {
    const { west, east } = entry, { integer } = this.given.space.columns;
    const differing = integer.filter((is, j) => is && west.values[j] !== east.values[j]).length;
    if (differing === 0 && this.options.e3 === "true") {
      await this.#along.overStretch({ from: west, to: east });
      return [];
    }
    const count = integer.filter(Boolean).length;
    if (this.options.e4 === "true" && count - differing < AGREEMENT * count) return undefined;
    const edge = await this.given.detector.detect(entry);
    if (!edge || !areApart(west.point, edge.to.point, this.#along.steps)) return undefined;
    await this.#along.overStretch(edge);
    return [{ ...entry, west: edge.to }];
  }

  /** Algorithm 2. */
  async #explore(entry: Entry): Promise<Entry[]> {
    const { space, cost } = this.given, { west, east, k } = entry;
    const cheapest = await this.#cheapestIn(entry);
    if (cost.at(cheapest) > this.#along.cap) return [];
    const [ideal, nadir] = [idealOf(entry), nadirOf(entry)], margin = Number(this.options.margin);
    const child = async (box: Box, next: number): Promise<Entry[]> => {
      if (!areApart(box.west.point, box.east.point, this.#tolerance)) return [];
      const holds = this.#splits.limitsOf(box).every((limit, i) => cheapest.point[i] <= limit);
      const bound = cost.at(holds ? cheapest : await this.#cheapestIn(box));
      return [{ ...box, shape: "rectangle", k: next, bound: Math.max(bound, entry.bound) }];
    };
    const inset = (i: number): number =>
      Math.max(margin * (nadir[i] - ideal[i]), this.#along.steps[i]);

    if (cheapest.point.every((level, i) => level < nadir[i] - inset(i))) {
      const weights = this.#opening.ranges.map((range) => 1 / range);
      const found = await surely(space.minimize(weights, { limits: space.limitsAt(cheapest) }));
      if (found.point.every((level, i) => level >= cheapest.point[i] - this.#tolerance[i])) {
        this.#along.offer(cheapest);
        return [];
      }
      await this.#atPoint(found);
      return (await Promise.all([child({ west, east: found }, k), child({ west: found, east }, k)]))
        .flat();
    }
    const { near, far } = await this.#splits.halve(entry, k);
    await Promise.all([...new Set([near, far])].map((found) => this.#atPoint(found)));
    const [left, right] = k === 0 ? [near, far] : [far, near];
    const sides = [child({ west, east: left }, 1 - k), child({ west: right, east }, 1 - k)];
    const strip: Entry = {
      west: left,
      east: right,
      shape: "strip",
      k: 1 - k,
      bound: cost.at(cheapest),
    };
    return [strip, ...(await Promise.all(sides)).flat()];
  }

  #cheapestIn(box: Box): Promise<FloatSolution> {
    return surely(this.given.cost.minimize({ limits: this.#splits.limitsOf(box) }, box.west));
  }

  /**
   * Ours. A strict limit passes over one step of objective k, and that is where open ends and
   * crossings lie. The slices that reach into it are found across it, and trimmed against each other.
   */
  async #searchStrip(box: Box, k: number): Promise<Entry[]> {
    const { oracle } = this.given.space, tolerance = this.#tolerance, other = 1 - k;
    const [front, limits, rival] = [
      new Front(tolerance),
      this.#splits.limitsOf(box),
      cornerOf(box, other),
    ];
    /** Returns the least level that the slice reaches in the other objective. */
    const addSlice = async (member: FloatSolution): Promise<number> => {
      const slice = { ...sliceOf(oracle.problem, member.values), limits };
      const chain = await linearFront(oracle, slice, tolerance);
      front.add(member);
      front.addChain(chain);
      return Math.min(...[member, ...chain].map(({ point }) => point[other]));
    };
    await addSlice(rival);
    for (let found = cornerOf(box, k); found.point[k] < rival.point[k] - tolerance[k];) {
      const level = await addSlice(found) - this.#along.steps[other];
      found = await this.#splits.lexicographic(box, k, level);
    }
    await Promise.all(
      front.pieces().map((piece, i, all) =>
        isPoint(piece) ? this.#atPoint(westEnd(piece)) : this.#along.overStretch(
          { from: westEnd(piece), to: eastEnd(piece), open: openEnds(all, i, tolerance) },
        )
      ),
    );
    return [];
  }
}
