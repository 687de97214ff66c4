// What workers send back. These are checks of form; the run's checked oracle verifies solutions.
import { z } from "zod";
import type { FrontSweep } from "../../src-core/oracle/float/front-sweep.ts";
import type { Reply, SolverData, Work } from "../runs/solver-thread.ts";
import { unpack } from "./protocol.ts";

const floats = z.custom<Float64Array>((value) => value instanceof Float64Array);
const detail = z.string().transform((text) => text.slice(0, 500));
const index = z.int().nonnegative();
const place = z.union([z.number(), z.literal([Infinity, -Infinity])]);

const NEWS = z.union([
  z.strictObject({ answer: z.looseObject({}) }),
  z.strictObject({ solution: floats }),
  /** Why the job was not done. */
  z.strictObject({ lost: detail }),
  /** By a worker that is leaving, through no fault of the job's. */
  z.strictObject({ handedBack: z.literal(true) }),
]);
const MESSAGE = z.object({ query: index, attempt: index, news: NEWS });

export type News = z.input<typeof NEWS>;
export type Message = z.output<typeof MESSAGE>;

const ANSWER = z.discriminatedUnion("status", [
  z.object({
    status: z.literal("optimal"),
    values: floats,
    dualBound: z.union([z.bigint(), place, z.nan()]),
  }),
  z.object({ status: z.literal("infeasible"), suspects: z.array(index).optional() }),
  z.object({ status: z.literal("infeasible-or-unbounded") }),
  z.object({ status: z.literal("time-limit"), values: floats.optional() }),
  z.object({ status: z.literal("doubt"), detail }),
]);
const SWEPT_ZONES = z.object({
  status: z.literal("swept"),
  solutions: z.array(floats),
  open: floats,
  inDoubt: z.boolean(),
});
const SWEPT_FRONT = z.object({
  status: z.literal("swept"),
  vertices: z.array(floats),
  edges: z.array(z.tuple([index, index])),
  reached: place,
  doubtful: z.array(place),
});

export function readMessage(bytes: Uint8Array): Message | undefined {
  try {
    return MESSAGE.safeParse(unpack(bytes)).data;
  } catch {
    return undefined;
  }
}

/** Undefined unless it has the form of an answer to this work. */
export function readAnswer(
  claim: Record<string, unknown>,
  work: Work,
  problem: SolverData["problem"],
): Reply | undefined {
  const fits = (values?: Float64Array): boolean =>
    !values || values.length === problem.lower.length;
  if (claim.status !== "swept") {
    const answer = ANSWER.safeParse(claim).data;
    return answer && "values" in answer && !fits(answer.values) ? undefined : answer;
  }
  if (!work.isSweep) return undefined;
  if ("integer" in problem) {
    const swept = SWEPT_FRONT.safeParse(claim).data, { from, to } = work.subproblem as FrontSweep;
    const isSound = swept?.vertices.every(fits) && swept.doubtful.length % 2 === 0 &&
      swept.reached >= from && swept.reached <= to;
    return isSound ? swept : undefined;
  }
  // A corner that is cut short or holds no number would leave its zones looking closed.
  const swept = SWEPT_ZONES.safeParse(claim).data;
  const isSound = swept?.solutions.every(fits) &&
    swept.open.length % problem.objectives.length === 0 && !swept.open.some(Number.isNaN);
  return isSound ? swept : undefined;
}
