import assert from "node:assert/strict";
import { claimOf } from "../../../src-core/report/claim.ts";
import { standingOf } from "../../../src-core/report/standing.ts";
import { seededRandom } from "../../support/random-models.ts";
import { ROOT_ENCLOSURE } from "../../support/sample-models.ts";

const GOALS = [{ name: "cost", sense: "min" }, { name: "yield", sense: "max" }];
const MODEL = {
  variables: [{ name: "x", lower: 0, upper: 1, integer: false }],
  constraints: [],
  objectives: [],
};

function findings({ points = [], segments = [], ...outcome }) {
  return {
    goals: GOALS,
    points,
    segments,
    pointCount: points.length,
    segmentCount: segments.length,
    enclosure: outcome.enclosure,
    outcome: { status: "partial", reason: "stopped", openRegions: [], ...outcome },
  };
}

const judge = (values, found, rest) =>
  standingOf({ values, proven: false, version: "same", ...rest }, MODEL, found);

Deno.test("a pick is beaten by a stretch exactly when it lies behind it", () => {
  const ends = { from: { values: [2, 4], open: false }, to: { values: [6, 12], open: false } };
  const found = findings({ segments: [{ ...ends, proven: true }] }), random = seededRandom(5);
  const whole = Array.from({ length: 15 }, (_, i) => i);
  for (let turn = 0; turn < 300; turn++) {
    const [cost, gain] = [random.pick(whole), random.pick(whole)];
    const isOn = cost >= 2 && cost <= 6 && gain === 2 * cost;
    const isBehind = cost >= 2 && gain <= 2 * Math.min(cost, 6);
    assert.equal(
      judge([cost, gain], found).kind,
      isOn ? "efficient" : isBehind ? "beaten" : "unproven",
    );
  }
});

Deno.test("no pick is called unbeaten without a proof on this version of the model", () => {
  const found = findings({ points: [{ values: [1, 1], proven: false }] });
  assert.equal(judge([1, 1], found).kind, "unproven");
  assert.equal(judge([2, 1], found, { proven: true }).kind, "beaten");
  assert.equal(judge([1, 1], found, { proven: true, version: "earlier" }).kind, "other-version");
  const enclosed = findings({ status: "complete", enclosure: ROOT_ENCLOSURE });
  assert.match(judge([1, 1], enclosed).sentence, /not proven unbeaten|may exist/);
});

Deno.test("a search that ended early never says that nothing is missing", () => {
  const points = [{ values: [1, 1], proven: true }, { values: [2, 3], proven: false }];
  for (const reason of ["epsilon", "time-limit", "stopped", "solver-fault", "supported-only"]) {
    const { badge, tone, sentences } = claimOf(findings({ points, reason }));
    assert.deepEqual([badge, tone], ["Not complete", "caution"]);
    assert.match(sentences.join(" "), /2 options, and more may exist\. 1 of those found may yet/);
  }
  const close = claimOf(findings({ points, guarantee: { margins: [1, 1], share: 0.0123 } }));
  assert.match(close.sentences.join(" "), /at most 1\.3% of any goal's range/);
  const boxed = claimOf(findings({ points, reason: "box" }));
  assert.match(boxed.sentences[0], /More may lie outside it/);
  const live = claimOf({ ...findings({ points, reason: "interrupted" }), isUnderWay: true });
  assert.match(live.sentences[0], /^The search was still under way/);
});
