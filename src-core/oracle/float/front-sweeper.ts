// Answers sweeps along a front, strip by strip, with one search that keeps its basis and pseudocosts.
import { Diagonal, Envelope } from "../../frontier/envelope.ts";
import { ParetoTree } from "../../frontier/pareto-tree/mod.ts";
import type { Query } from "../oracle.ts";
import { FrontSearch, type Strip } from "../tree/front/search.ts";
import type { Found } from "../tree/vertex.ts";
import type { FrontMatrix } from "./front-matrix.ts";
import type { FrontSweep, FrontSweepAnswer } from "./front-sweep.ts";
import { withoutDust } from "./sum.ts";

/** A strip is as wide as holds about this many corners of the envelope. */
const CORNERS = 40;
const FIRST_WIDTH = 128;
/** A walk along a slice ends after more edges than this in a row that add nothing. */
const MISSES = 2;
/** A chord's length per root of the slack, since its distance from the slice grows as its square. */
const STRIDE = 4;
/** The matrix's goals are in units of height already. */
const DIAGONAL = new Diagonal([1, 1]);

/** Known pieces have no source. */
type Pieces = ParetoTree<readonly [Found, Found] | undefined>;

export class FrontSweeper {
  readonly #search: FrontSearch;
  readonly #units: readonly number[];
  #width = FIRST_WIDTH;

  constructor({ matrix, units }: FrontMatrix) {
    this.#search = new FrontSearch(matrix);
    this.#units = units;
  }

  sweep({ subproblem: sweep, seconds, isAbandoned }: Query<FrontSweep>): FrontSweepAnswer {
    const { frame: { units, tolerance }, known, slice, patience } = sweep;
    const startedAt = performance.now(),
      elapsed = (): number => (performance.now() - startedAt) / 1000;
    const mustPause = (): boolean =>
      elapsed() > Math.min(seconds, patience) || isAbandoned?.() === true;
    const front: Pieces = new ParetoTree(tolerance.map((level, k) => level / units[k]));
    for (let at = 0; at < known.length; at += 4) {
      const [x1, y1, x2, y2] = known.subarray(at, at + 4).map((level, i) => level / units[i % 2]);
      front.insert([x1, y1], [x2, y2], undefined);
    }
    let [reached, doubtful]: [number, number[]] = [sweep.from, []];
    do {
      const fits = sweep.to - reached < 1.25 * this.#width,
        to = fits ? sweep.to : reached + this.#width;
      const strip = stripOf(front, reached, to, sweep);
      this.#search.begin(strip);
      if (!this.#search.run(mustPause)) break;
      doubtful = doubtful.concat(this.#search.doubtful);
      const suited = (to - reached) * CORNERS / strip.envelope().places.length;
      this.#width = Math.max(this.#width / 2, Math.min(2 * this.#width, suited));
      reached = to;
    } while (reached < sweep.to && elapsed() < slice && !mustPause());
    return { status: "swept", ...this.#edgesOf(front), reached, doubtful };
  }

  dispose(): void {
    this.#search.dispose();
  }

  #edgesOf(front: Pieces): Pick<FrontSweepAnswer, "vertices" | "edges"> {
    const indices = new Map<Found, number>();
    const indexOf = (vertex: Found): number =>
      indices.get(vertex) ?? indices.set(vertex, indices.size).size - 1;
    const edges = [...new Set(front.pieces().map(({ source }) => source))]
      .flatMap((ends): [number, number][] => ends ? [[indexOf(ends[0]), indexOf(ends[1])]] : []);
    const vertices = [...indices.keys()].map(({ values }) =>
      values.map((value, j) => withoutDust(value * this.#units[j]))
    );
    return { vertices, edges };
  }
}

function stripOf(front: Pieces, from: number, to: number, sweep: FrontSweep): Strip {
  const { frame, slack, takesChords } = sweep, reach = to - from;
  let envelope: Envelope | undefined, misses = 0;
  return {
    from,
    to,
    margin: slack + frame.fine,
    roughMargin: slack + frame.rough,
    grace: frame.fine / 4,
    stride: takesChords ? STRIDE * Math.sqrt(slack) : 0,
    envelope: () => envelope ??= new Envelope(front, DIAGONAL, from, to),
    take(start, end) {
      const [x, y] = end.point, place = DIAGONAL.place(x, y);
      if (front.insert([...start.point], [x, y], [start, end])) [envelope, misses] = [undefined, 0];
      else misses++;
      if (misses <= MISSES && place > from - reach && place < to + reach) return true;
      misses = 0;
      return false;
    },
  };
}
