// Going on with a stored run, in its own place in the project.
import type { Enclosure, Outcome, Resumption, Runaway } from "../../src-core/frontier/result.ts";
import { canResume } from "../../src-core/frontier/resumption.ts";
import { InputError } from "../../src-core/input-error.ts";
import type { AnyMethod, Epsilon } from "../../src-core/methods/method.ts";
import type { MethodRequest } from "../../src-core/methods/registry.ts";
import type { Standing } from "../../src-core/run/run.ts";
import type { EnclosureSummary } from "../api/views.ts";
import type { Project } from "../project/project.ts";
import { givesEnclosure } from "./continuation.ts";
import type { RunData } from "./run-thread.ts";

export type Past = Pick<RunData, "from" | "earlier"> & {
  resumed: Resumption;
  /** Missing for an unbounded result, which names no regions. */
  standing?: Standing;
  unbounded?: Runaway;
  /** Of the points that an enclosure goes on from. */
  keys: number[];
  enclosure?: Enclosure;
};

/**
 * What the run was asked. Once it has reached its epsilon, it goes on without one.
 * @throws {InputError} if it has nothing left to do.
 */
export function requestOf({ runs }: Project, runId: number, epsilon?: Epsilon): MethodRequest {
  const { method, outcome } = runs.get(runId), { options, aim } = runs.request(runId);
  if (!canResume(outcome)) throw new InputError(`search ${runId} has finished`);
  const own = aim ? aim.epsilon : outcome.enclosure && epsilonOf(outcome.enclosure);
  return {
    method,
    options,
    box: aim ? aim.box : outcome.box,
    epsilon: epsilon ?? (outcome.reason === "epsilon" ? undefined : own),
  };
}

/** Older formats have it only as the edges that it stood for. */
function epsilonOf({ epsilon, ranges }: EnclosureSummary): Epsilon {
  const relative = epsilon.some((edge) => edge !== epsilon[0]);
  return { amount: relative ? epsilon[0] / ranges[0] : epsilon[0], relative };
}

export function pastOf({ runs }: Project, runId: number, method: AnyMethod): Past {
  const { stats, resumed: before, openRegions, guarantee, unbounded } = runs.get(runId).outcome;
  const earlier = {
    solves: stats.solves + (before?.earlier.solves ?? 0),
    seconds: Math.round(1000 * (stats.seconds + (before?.earlier.seconds ?? 0))) / 1000,
  };
  const standing = unbounded ? undefined : { openRegions, guarantee };
  const findings = runs.findings(runId);
  if (givesEnclosure(method)) {
    const enclosure = runs.enclosure(runId), points = findings.flatMap(({ point }) => point ?? []);
    return {
      from: { enclosure, points },
      resumed: { earlier, ...!enclosure && { afresh: "missing" } },
      standing,
      keys: findings.map(({ key }) => key),
      enclosure,
    };
  }
  const stored = method.resumes ? runs.checkpoints.get(runId) : "method";
  const afresh = typeof stored === "string" ? stored : undefined;
  const checkpoint = typeof stored === "string" ? undefined : stored;
  const resumed: Resumption = { earlier, ...afresh && { afresh } };
  return { earlier: { findings, checkpoint }, resumed, standing, unbounded, keys: [] };
}

/**
 * A run keeps what it inherited, so the earlier account of what is open stays true. It is the better
 * one until a run that started over has caught up.
 */
export function firmer(past: Past | undefined, own: Standing, solves: number): Standing {
  if (!past?.standing) return own;
  const { standing: old, resumed: { afresh, earlier } } = past;
  const [before, now] = [old, own].map(({ guarantee }) => guarantee?.share ?? Infinity);
  if (before !== now) return before < now ? old : own;
  const isBehind = !saysAnything(own) || (afresh && solves <= earlier.solves);
  return isBehind && saysAnything(old) ? old : own;
}

function saysAnything({ openRegions }: Standing): boolean {
  return openRegions.every(({ lower, upper }) =>
    [...lower, ...upper].some((side) => side !== null)
  );
}

/** The outcome of a resumed run. A solver's fault may have voided the earlier account. */
export function withPast(outcome: Outcome, past: Past): Outcome {
  const { reason, enclosure, openRegions, guarantee, stats } = outcome;
  const isCut = canResume(outcome) && !enclosure && reason !== "solver-fault" &&
    reason !== "epsilon";
  const { unbounded, resumed } = past;
  if (isCut && unbounded && outcome.status === "partial") {
    return { status: "unbounded", reason, unbounded, openRegions: [], stats, resumed };
  }
  const standing = isCut && outcome.status === "partial" &&
    firmer(past, { openRegions, guarantee }, stats.solves);
  return { ...outcome, ...standing, resumed };
}
