// Runs that are cut short and resumed, as a project would carry them over.
import assert from "node:assert/strict";
import { canResume } from "../../src-core/frontier/resumption.ts";
import { Collection } from "../../src-core/run/collection.ts";
import { LOCAL_SOLVERS } from "../../src-core/run/local-solvers.ts";
import { Run } from "../../src-core/run/run.ts";
import { assertFrontier, assertHonestPartial, sortedKeys, valuesOf } from "./frontier-checks.ts";
import { assertOptimum, exactOptimum, randomMixedModel } from "./mixed-models.ts";
import { enumeratingOracle, outOfOrder } from "./oracle-doubles.ts";
import { QUADRATIC_STYLES, quadraticCase } from "./quadratic-models.ts";
import { randomCase, seededRandom, STYLES } from "./random-models.ts";
import {
  assertCovered,
  assertSlicedFrontier,
  assertSoundPieces,
  edgesOf,
  resultEdges,
  sliceChains,
  slicedModel,
} from "./sliced-models.ts";
import { enumerateFrontier, FAMILIES, structuredModel } from "./structured-models.ts";
import { assertSameVectors, randomLinearModel } from "./upper-images.ts";

/** Tells of each call, and has sweeps report back at their first pause. */
const watched = (create, onCall) => async (problem) => {
  const inner = await create(problem);
  const sweep = (query) => {
    onCall();
    return inner.sweep({ ...query, subproblem: { ...query.subproblem, slice: 0 } });
  };
  return {
    concurrency: inner.concurrency,
    solve: (query) => (onCall(), inner.solve(query)),
    sweep: inner.sweep && sweep,
    close: () => inner.close(),
  };
};

/**
 * One stretch of work. It is stopped at its event number `cut`: a solve, or a batch of findings. With a
 * `lag` it crashes instead, that many events after its last checkpoint.
 */
export async function sitting(model, settings, earlier, { cut = Infinity, lag } = {}) {
  const stored = new Map(earlier?.findings.map((finding) => [finding.key, finding]));
  let [events, isQueued, saved, crashed] = [0, false];
  const tell = () => {
    if (isQueued) return;
    isQueued = true;
    queueMicrotask(() => {
      isQueued = false;
      if (++events === cut && lag !== undefined) {
        saved = { checkpoint: run.checkpoint(), standing: run.standing() };
      }
      // What a run changes as it ends is stored with its outcome.
      if (events !== cut + (lag ?? 0) || !run.standing()) return;
      crashed = saved && { ...saved, findings: [...stored.values()] };
      run.stop();
    });
  };
  const { createOracle, createFloatOracle } = { ...LOCAL_SOLVERS, ...settings };
  const run = new Run(model, {
    ...settings,
    createOracle: watched(createOracle, tell),
    createFloatOracle: watched(createFloatOracle, tell),
    keepsCheckpoints: true,
    earlier,
  }, (finding) => {
    if (finding.point || finding.segment) stored.set(finding.key, finding);
    else stored.delete(finding.key);
    tell();
  });
  const outcome = await run.execute();
  const { findings, checkpoint, standing } = crashed ??
    { findings: [...stored.values()], checkpoint: run.checkpoint() };
  const collection = new Collection();
  findings.forEach(collection.take);
  const told = crashed
    ? { status: "partial", reason: "interrupted", stats: outcome.stats, ...standing }
    : outcome;
  const result = collection.frontier(model, run.method.name, told);
  return { result, left: { findings, checkpoint }, events, hasMisfit: run.hasMisfit };
}

const levelsOf = ({ objectives }, { values }) =>
  values.map((value, k) => objectives[k].sense === "min" ? value : -value);

export function assertNoLess(before, after, label) {
  if (after.status === "unbounded" && !after.reason) return;
  if (before.segments.length + after.segments.length > 0) {
    const [old, now] = [before, after].map((result) => resultEdges(result));
    assertCovered(old, now, [1e-6, 1e-6], `${label}: lost a piece`);
    return;
  }
  for (const point of before.points) {
    const levels = levelsOf(before, point);
    const isMatched = after.points.some((other) =>
      (other.proven || !point.proven) &&
      levelsOf(after, other).every((level, k) => level <= levels[k] + 1e-9 * Math.abs(level))
    );
    assert.ok(isMatched, `${label}: lost ${point.values}`);
  }
}

/** Cuts a run up to four times, and checks every result. Returns the solves with and without cuts. */
export async function cutAndResume({ model, settings = {}, whole, partial }, seed, label) {
  const random = seededRandom(seed + 77), straight = await sitting(model, settings);
  const work = { straight: straight.result.stats.solves, cut: 0, cuts: 0 };
  for (let last, turns = random.integer(1, 4);; turns--) {
    const cut = turns > 0 ? random.integer(1, Math.ceil(straight.events / 2) + 1) : Infinity;
    const lag = random.next() < 0.4 ? random.integer(0, 3) : undefined;
    const next = await sitting(model, settings, last?.left, { cut, lag }), { result } = next;
    assert.ok(!next.hasMisfit, `${label}: its own checkpoint did not fit`);
    work.cut += result.stats.solves;
    if (last) assertNoLess(last.result, result, label);
    if (!canResume(result) || cut === Infinity) return whole(result, straight.result, label), work;
    partial?.(result, label);
    work.cuts++;
    last = next;
  }
}

const inTurn = (items, seed) => items[seed % items.length];
const { createOracle: local, createFloatOracle: localFloat } = LOCAL_SOLVERS;

const listed = (model, frontier, settings) => ({
  model,
  settings,
  whole: (result, _, label) => assertFrontier(model, result, frontier, label),
  partial(result, label) {
    assertHonestPartial(model, result, frontier, label);
    const { margins } = result.guarantee ?? {};
    for (const values of margins ? frontier : []) {
      const missing = levelsOf(result, { values });
      const isNear = result.points.some((point) =>
        levelsOf(result, point).every((level, k) =>
          level <= missing[k] + margins[k] + 1e-9 * Math.abs(level)
        )
      );
      assert.ok(isNear, `${label}: ${values} is beyond the guarantee`);
    }
  },
});

function randomInteger(seed, objectives, settings) {
  const style = inTurn(Object.keys(STYLES), seed);
  const { model, frontier } = randomCase(seed, { objectives, style });
  const createOracle = outOfOrder(enumeratingOracle, inTurn([1, 3], seed), seed);
  return listed(model, frontier, { ...frontier.length > 0 && { createOracle }, ...settings });
}

function sliced(seed, settings) {
  const model = slicedModel(seed, {
    integers: 1 + seed % 3,
    binary: settings.method !== undefined,
  });
  const chains = sliceChains(model);
  return {
    model,
    settings,
    whole: (result, _, label) =>
      chains.length > 0
        ? assertSlicedFrontier(model, result, chains, { label })
        : assert.equal(result.status, "infeasible", label),
    partial: (result, label) => assertSoundPieces(model, result, edgesOf(chains), { label }),
  };
}

/** By class: a case for each seed, with what its whole and its partial results must satisfy. */
export const RESUMING_CASES = {
  "zone-sweep by sweeps"(seed) {
    const family = inTurn(["knapsack", ...Object.keys(FAMILIES)], seed);
    const model = structuredModel(family, seed, family === "knapsack" ? 13 : 4, 2 + seed % 3);
    const createOracle = outOfOrder(local, inTurn([1, 3], seed), seed);
    return listed(model, enumerateFrontier(model), { createOracle });
  },
  "zone-sweep by steps": (seed) => randomInteger(seed, 1 + seed % 5),
  "search-region-enumeration": (seed) =>
    randomInteger(seed, inTurn([2, 3, 4, 5, 3], seed), { method: "search-region-enumeration" }),
  "frontier-partitioner": (seed) =>
    randomInteger(seed, 2, {
      method: "frontier-partitioner",
      options: { variant: inTurn(["fpa-star", "fpa", "sfpa"], seed) },
    }),
  "quadratic frontier-partitioner"(seed) {
    const { model, frontier } = quadraticCase(seed, inTurn(Object.keys(QUADRATIC_STYLES), seed));
    const whole = (result, _, label) => {
      assert.equal(result.status, frontier.length > 0 ? "complete" : "infeasible", label);
      assert.deepEqual(sortedKeys(valuesOf(result)), sortedKeys(frontier), label);
    };
    return { model, whole };
  },
  "front-sweep": (seed) =>
    sliced(seed, {
      options: { oracle: inTurn(["auto", "highs", "tree"], seed) },
      createFloatOracle: outOfOrder(localFloat, inTurn([1, 3], seed), seed),
    }),
  "dichotomic-search": (seed) => ({
    model: randomLinearModel(seed, {
      objectives: inTurn([3, 4, 3, 2, 5], seed),
      spread: inTurn([1, 9, 100], seed),
      endless: seed % 7 === 6,
    }),
    settings: {
      method: "dichotomic-search",
      options: { ties: inTurn(["later", "later", "later", "lexicographic"], seed) },
      createFloatOracle: outOfOrder(localFloat, inTurn([1, 3], seed), seed),
    },
    whole(result, straight, label) {
      const shape = ({ status, faces, segments }) => [status, faces?.length, segments.length];
      assert.deepEqual(shape(result), shape(straight), label);
      assertSameVectors(valuesOf(result), valuesOf(straight), label);
    },
  }),
  "single-objective"(seed) {
    const model = randomMixedModel(seed, inTurn(["ties", "whole", "prices"], seed));
    return {
      model,
      whole: (result, _, label) => assertOptimum(model, result, exactOptimum(model), label),
    };
  },
};

/** The same for methods that start over. */
export const AFRESH_CASES = {
  "an integer method": (seed) =>
    randomInteger(seed, 3, {
      method: inTurn(["parallel-enumeration", "tricriteria-box-splitting"], seed >> 1),
    }),
  "a method for segments": (seed) =>
    sliced(seed, {
      method: inTurn([
        "boxed-line",
        "milp-lp-alternation",
        "biobjective-branch-and-bound",
      ], seed >> 2),
    }),
};
