// Solves a program with integer variables: by the tree kernel if that is quick; then by HiGHS's search
// where its bound can be trusted, and by our own elsewhere.
import {
  SCALED_DUST,
  SCALED_MILP_FEASIBILITY,
  TRUSTED_SPREAD,
  TRUSTED_VALUE,
} from "../../tolerances.ts";
import type { FloatRow } from "../highs-runtime.ts";
import type { Answer, Query, Rigour } from "../oracle.ts";
import { withSmallerSwitches } from "./big-m.ts";
import { branchAndBound } from "./branching.ts";
import { isFeasible, proves } from "./checks.ts";
import { type HighsSession, type InSession, readValues } from "./highs-session.ts";
import { Incumbent } from "./incumbent.ts";
import { solveLinearByKernel } from "./kernel-linear.ts";
import { type Optimum, solveLinear } from "./linear.ts";
import { type FloatProgram, sliceAt, withoutFixed } from "./program.ts";
import { magnitudeRange, scale, type Scaled } from "./scaling.ts";
import { type HeadStart, searchTree } from "./tree.ts";

/** A program as HiGHS sees it, and what its fixed variables cost. */
type Posed = Scaled & { readonly offset: number };

/** HiGHS prunes within an absolute distance of its incumbent, which large costs make harmless. */
const COST_SIZE = 2 ** 10;
/** The nodes spent on a first solution, whose cost may show that a big M can be smaller. */
const DIVE_NODES = 500;
/** HiGHS's presolve rule "sparsify" can loop on a tiny model, deaf to time limits and interrupts. */
const SPARSIFY_RULE = 1 << 14;

export async function solveMixed(
  inSession: InSession,
  program: FloatProgram,
  query: Query<unknown>,
  headStart: HeadStart,
): Promise<Answer> {
  const best = new Incumbent(program, query.onSolution);
  if (query.start) best.offer(query.start);
  const { rigour, solver = "auto" } = query, isRaced = rigour === "standard" && solver === "auto";
  const isForced = rigour === "standard" && solver === "tree";
  const treeSeconds = isForced ? Infinity : isRaced ? headStart.take() : 0;
  const withHighs = <Result>(work: (solve: MixedSolve) => Result): Promise<Result> =>
    inSession((session) => work(new MixedSolve(session, program, best)));
  if (treeSeconds > 0) {
    const seconds = Math.min(treeSeconds, query.seconds);
    const claim = searchTree(program, { ...query, seconds, start: best.values });
    const answer = confirm(claim, program, best) ??
      await withHighs((solve) => solve.confirm(claim));
    if (isRaced) headStart.record(answer !== undefined);
    if (answer) return answer;
  }
  return await withHighs((solve) => solve.run(rigour));
}

/** The tree's answer, if that needs no help from HiGHS. */
function confirm(claim: Answer, program: FloatProgram, best: Incumbent): Answer | undefined {
  if (claim.status === "infeasible") return best.values ? undefined : claim;
  if (claim.status !== "optimal") return undefined;
  const values = solveLinearByKernel(sliceAt(program, claim.values))?.values;
  if (!values || !proves(program, values, Number(claim.dualBound))) return undefined;
  best.offer(values);
  return { ...claim, values };
}

class MixedSolve {
  constructor(
    private readonly session: HighsSession,
    private readonly program: FloatProgram,
    private readonly best: Incumbent,
  ) {}

  run(rigour: Rigour): Answer {
    const root = solveLinear(this.session, this.program);
    if (root.status !== "optimal" && root.status !== "doubt") return root;
    const relaxed = root.status === "optimal" ? root.values : undefined;
    if (root.status === "optimal" && isFeasible(this.program, root.values)) {
      const optimum = this.#polish(root.values, root.dualBound);
      if (optimum) return optimum;
    }
    if (rigour === "exact") return this.#searchOurselves();

    const posed = this.#poseWell(relaxed);
    const answer = this.#askHighs(posed, rigour);
    if (answer.status === "time-limit") return answer;
    const isTrusted = relaxed && isWellScaled(posed) && this.#hasSmallIntegers(relaxed) &&
      (answer.status !== "optimal" || this.#hasSmallIntegers(answer.values));
    if (isTrusted && (answer.status !== "doubt" || rigour === "standard")) return answer;
    return this.#searchOurselves();
  }

  /** Takes up the tree's answer. Undefined if that leaves the program to HiGHS. */
  confirm(answer: Answer): Answer | undefined {
    if (answer.status === "optimal") return this.#polish(answer.values, Number(answer.dualBound));
    if (answer.status !== "time-limit") return undefined;
    if (answer.values && !this.best.offer(answer.values)) this.#solveSlice(answer.values);
    return this.session.isOver ? { status: "time-limit", values: this.best.values } : undefined;
  }

  #poseWell(relaxed: Float64Array | undefined): Posed {
    const { session, program } = this;
    const plain = pose(program);
    if (isWellScaled(plain)) return plain;
    const best = this.best;
    // A switch that is barely on is wanted on.
    if (relaxed) this.#solveSlice(relaxed.map(Math.ceil));
    if (!best.values) {
      let nodes = 0;
      branchAndBound(
        session,
        program,
        best,
        () => best.values !== undefined || ++nodes > DIVE_NODES,
      );
    }
    return pose(withSmallerSwitches(program, best.cost));
  }

  #askHighs(posed: Posed, rigour: "standard" | "careful"): Answer {
    const { session, program } = this;
    const best = this.best;
    const tolerance = SCALED_MILP_FEASIBILITY[rigour];
    const isFixed = (j: number): boolean => program.lower[j] === program.upper[j];
    const ending = session.solve(posed.program, {
      integrality: true,
      options: {
        presolve: rigour === "careful" ? "off" : "choose",
        presolve_rule_off: SPARSIFY_RULE,
        mip_feasibility_tolerance: tolerance,
        primal_feasibility_tolerance: tolerance,
        dual_feasibility_tolerance: tolerance,
        // Its search for a first solution takes a third of the time on a small program.
        mip_heuristic_run_feasibility_jump: !best.values,
      },
      start: best.values?.map((value, j) => isFixed(j) ? 0 : value / posed.units[j]),
      onSolution: (raw) => best.offer(readValues(program, posed, raw, SCALED_DUST[0])),
    });
    if (ending === "time-limit") return { status: "time-limit", values: best.values };
    if (ending === "infeasible" && !best.values) return { status: "infeasible" };
    if (ending !== "optimal") return { status: "doubt", detail: "the solver could not decide" };
    const bound = Number(session.model.info.get("mip_dual_bound"));
    const level = Math.abs(bound) <= SCALED_DUST[0] ? 0 : bound * posed.costUnit;
    const rounded = readValues(program, posed, session.model.getSolution().colValue, 0);
    return this.#polish(rounded, posed.offset + level) ??
      { status: "doubt", detail: "the solver's bound does not prove its solution optimal" };
  }

  #searchOurselves(): Answer {
    const smaller = withSmallerSwitches(this.program, this.best.cost);
    const answer = branchAndBound(this.session, smaller, this.best);
    if (answer.status !== "optimal") return answer;
    return this.#polish(answer.values, Number(answer.dualBound)) ?? answer;
  }

  /**
   * Fixes the integers and solves the rest again, since an integer that was off by a tolerance may
   * have let a big-M row leak. Undefined unless the bound then proves the solution optimal.
   */
  #polish(near: Float64Array, dualBound: number): Optimum | undefined {
    const values = this.#solveSlice(near);
    if (!values || !proves(this.program, values, dualBound)) return undefined;
    return { status: "optimal", values, dualBound };
  }

  #solveSlice(near: Float64Array): Float64Array | undefined {
    const slice = solveLinear(this.session, sliceAt(this.program, near));
    if (slice.status !== "optimal") return undefined;
    this.best.offer(slice.values);
    return slice.values;
  }

  #hasSmallIntegers(values: Float64Array): boolean {
    const { lower, upper, integer } = this.program;
    return values.every((value, j) =>
      !integer[j] || lower[j] === upper[j] || Math.abs(value) <= TRUSTED_VALUE
    );
  }
}

function pose(program: FloatProgram): Posed {
  const reduced = withoutFixed(program);
  const scaled = scale(reduced, { keepIntegers: true, valueSize: 1, costSize: COST_SIZE });
  return { ...scaled, offset: reduced.offset };
}

function isWellScaled({ program }: Scaled): boolean {
  const spread = (row: FloatRow): number => {
    const [least, most] = magnitudeRange(row);
    return most / least;
  };
  return spread(program.cost) <= TRUSTED_SPREAD.cost &&
    program.rows.every((row) => spread(row) <= TRUSTED_SPREAD.row);
}
