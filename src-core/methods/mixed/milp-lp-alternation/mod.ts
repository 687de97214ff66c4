// PADMe: a sweep that alternates between a MILP for the next slice and LPs for that slice's frontier.
// Amorosi and De Santis, "An algorithmic framework in the criterion space for bi-objective mixed
// integer linear problems".
import { mix } from "../../../frontier/pareto-tree/piece.ts";
import { quote } from "../../../input-error.ts";
import type { Model } from "../../../model/model.ts";
import { impliedBounds } from "../../../oracle/float/big-m.ts";
import type { FloatSolution } from "../../../oracle/float/ledger.ts";
import { toFloatProblem } from "../../../oracle/float/problem.ts";
import { toFloatProgram } from "../../../oracle/float/program.ts";
import { Halt } from "../../../oracle/halt.ts";
import type { FloatMethod, LevelBox } from "../../method.ts";
import { readNumber } from "../../options.ts";
import { workLoop } from "../../work-loop.ts";
import { type Box, regionOf, remainderOf } from "../boxes.ts";
import { areApart } from "../linear-front.ts";
import { lexicographic, openFront, refuseUnlessTwoLinear } from "../opening.ts";
import { Slices } from "../slices.ts";
import { Sweep } from "./sweep.ts";

/** More stretches than workers, because their difficulty varies. */
const STRETCHES_PER_WORKER = 2;

export const milpLpAlternation: FloatMethod = {
  name: "milp-lp-alternation",
  summary: "Sweeps along the frontier, one integer assignment at a time (Amorosi and De Santis).",
  scope: "bounded integer variables and continuous ones, two objectives",
  numbers: "floats",
  options: {
    variant: {
      help: "how a slice is tested against the one before; some is approximate",
      default: "ideal-point",
      choices: ["ideal-point", "all", "some"],
    },
    eta: {
      help: "for some: an edge is skipped if its unit normal is this close to the one before",
      default: 0.1,
      min: 0,
      max: 2,
    },
    range: {
      help: "the values of the first objective to sweep",
      default: ":",
      expects: "LOW:HIGH, of which either may be left out",
      accepts: (text) => readRange(text) !== undefined,
    },
  },

  refusal: (model) => refuseUnlessTwoLinear(model) ?? refuseUnboundedIntegers(model),

  async run(search, options) {
    const { oracle } = search, { west, east, ranges, front } = await openFront(search);
    const hasRoom = (box: Box): boolean =>
      areApart(box.west.point, box.east.point, front.tolerance);
    search.track(remainderOf(() => [{ west, east }].filter(hasRoom).map(regionOf), ranges));
    if (!hasRoom({ west, east })) return;

    /** The last efficient solution up to a level of the first objective. */
    const cutAt = async (level: number): Promise<FloatSolution> => {
      if (level <= west.point[0]) return west;
      if (level >= east.point[0]) return east;
      const cut = await lexicographic(oracle, 1, { limits: [level, Infinity] }) ?? west;
      front.add(cut);
      return cut;
    };
    const { sign, constant } = oracle.problem.objectives[0];
    const [left, right] = readRange(String(options.range))!
      .map((value) => Math.min(east.point[0], Math.max(west.point[0], sign * (value - constant))))
      .sort((a, b) => a - b);
    const count = oracle.concurrency > 1 ? STRETCHES_PER_WORKER * oracle.concurrency : 1;
    const cuts = await Promise.all(
      Array.from({ length: count + 1 }, (_, i) => cutAt(mix(left, right, i / count))),
    );

    const settings = {
      oracle,
      front,
      slices: new Slices(oracle, front.tolerance),
      checksIdeal: options.variant === "ideal-point",
      eta: options.variant === "some" ? Number(options.eta) : undefined,
    };
    const sweeps = cuts.slice(1).map((cut, i) => ({ west: cuts[i], east: cut })).filter(hasRoom)
      .map((box) => new Sweep(settings, box));
    const unasked = [{ west, east: cuts[0] }, { west: cuts[count], east }].filter(hasRoom);
    const unswept = (): LevelBox[] => sweeps.flatMap(({ regions }) => regions);
    search.track(remainderOf(() => [...unasked.map(regionOf), ...unswept()], ranges));
    const waiting = sweeps.toReversed();
    await workLoop(oracle, () => {
      const sweep = waiting.pop();
      return sweep && (() => sweep.run());
    });
    if (unswept().length > 0) throw new Halt("epsilon", "variant=some skipped part of the search");
    if (unasked.length > 0) {
      throw new Halt("stopped", "only the range that was asked for was swept");
    }
  },
};

function readRange(text: string): number[] | undefined {
  const ends = text.split(":").map((end, i) =>
    end.trim() === "" ? [-Infinity, Infinity][i] : readNumber(end)
  );
  return ends.length === 2 && ends[0] <= ends[1] ? ends : undefined;
}

/** Endlessly many assignments could repeat one slice, and each would be visited. */
function refuseUnboundedIntegers(model: Model): string | undefined {
  const { variables } = model;
  if (variables.every(({ integer, lower, upper }) => !integer || Number.isFinite(upper - lower))) {
    return undefined;
  }
  const whole = { weights: [0, 0], limits: [Infinity, Infinity] };
  const { lower, upper } = impliedBounds(toFloatProgram(toFloatProblem(model), whole));
  const free = variables.find(({ integer }, j) => integer && !Number.isFinite(upper[j] - lower[j]));
  return free &&
    `it needs both bounds on every integer variable, and ${quote(free.name)} lacks one`;
}
