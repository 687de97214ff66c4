// The default for two objectives with continuous variables, and our own. It goes along the front in
// passes, each to a smaller depth, so that an early stop leaves all of it nearly right, with a
// guarantee.
import { hasFreeIntegers } from "../../../oracle/float/program.ts";
import { Halt } from "../../../oracle/halt.ts";
import type { FloatMethod, FloatSearch } from "../../method.ts";
import { openFront, refuseUnlessTwoLinear } from "../opening.ts";
import { Proof, RANGE } from "./proof.ts";
import { Schedule } from "./schedule.ts";
import { readProof, writeProof } from "./state.ts";
import type { Span } from "./stretches.ts";

/** The depths that the passes prove, as shares of each objective's range. */
const PASSES = [0.1, 0.02, 0.004, 0].map((share) => share * RANGE);

export const frontSweep: FloatMethod = {
  name: "front-sweep",
  summary: "Refines the whole front in passes, and proves a stretch of it with each search tree.",
  scope: "continuous variables, with or without integer ones, two objectives",
  numbers: "floats",
  options: {},
  takesEpsilon: true,
  resumes: true,
  refusal: refuseUnlessTwoLinear,

  async run(search, options) {
    const { oracle, epsilon, memory } = search;
    const proof = recalledProof(search) ?? await openProof(search);
    if (!proof) return;
    memory?.keep((to) => writeProof(to, proof));
    const { units, rough } = proof.frame;
    const depth = !epsilon
      ? 0
      : epsilon.amount * (epsilon.relative ? RANGE : 1 / Math.max(...units));
    const enough = Math.max(0, depth - 2 * rough);
    // Without integers there is one slice, and the first pass finds all of it.
    const passes = hasFreeIntegers(oracle.problem)
      ? PASSES.map((pass) => Math.max(pass, enough))
      : [0];
    await new Schedule(oracle, proof, options.oracle === "auto")
      .prove([placesAbove(search, proof)], passes);
    if (epsilon && proof.stretches.depth > 0) throw new Halt("epsilon");
  },
};

/** Undefined if the frontier is one point. */
async function openProof(search: FloatSearch): Promise<Proof | undefined> {
  const opening = await openFront(search);
  if (opening.front.size === 1) return undefined;
  const proof = new Proof(opening);
  search.track(proof);
  return proof;
}

function recalledProof({ oracle, memory, track, show }: FloatSearch): Proof | undefined {
  const proof = memory?.recall((from) => readProof(from, oracle.problem));
  if (!proof) return undefined;
  track(proof);
  try {
    for (const edge of memory!.earlier) proof.add(edge);
  } finally {
    show(proof.front);
  }
  return proof;
}

/** The places of all points between the floor and the nadir, and a little more. */
function placesAbove({ oracle, floor }: FloatSearch, { diagonal, frame }: Proof): Span {
  const [left, bottom] = oracle.problem.objectives.map(({ sign, constant }, k) => {
    const side = floor?.[k] ?? null;
    return side === null ? -Infinity : sign * (side - constant);
  });
  const [right, top] = frame.nadir, margin = RANGE / 4096;
  return { from: diagonal.place(left, top) - margin, to: diagonal.place(right, bottom) + margin };
}
