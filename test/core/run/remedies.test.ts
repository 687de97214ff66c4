import assert from "node:assert/strict";
import { Run, solve } from "../../../src-core/mod.ts";
import { createLocalOracle } from "../../../src-core/oracle/local-oracle.ts";
import { lp } from "../../support/known-models.ts";
import { exactOptimum, randomMixedModel } from "../../support/mixed-models.ts";
import { failing } from "../../support/oracle-doubles.ts";

const SEEDS = Number(Deno.env.get("MIXED_SEEDS") ?? 60);

const inWords = ({ remedies }) =>
  remedies.map((changes) =>
    changes.map(({ constraint, bound, from, to, by }) =>
      `${constraint} ${bound} ${from} to ${to} by ${by}`
    ).join(", ")
  );
const conflictOf = async (text) => (await solve(lp(`min x\nst ${text}\nend`))).conflict;

const withBounds = (model, changes) => ({
  ...model,
  constraints: model.constraints.map((row) =>
    changes.filter(({ constraint }) => constraint === row.name)
      .reduce((moved, { bound, to }) => ({ ...moved, [bound]: to }), row)
  ),
});
const isFeasible = (model) => exactOptimum(model) !== "infeasible";
const keeping = (model, keep) => (
  { ...model, constraints: model.constraints.filter(({ name }) => keep(name)) }
);

Deno.test("each conflicting constraint has its least relaxation, the mildest first", async () => {
  const rows = "need: x + y >= 10\ncost: 0.3 x <= 1.25\nroom: y <= 5\nspare: x - y <= 9";
  assert.deepEqual(inWords(await conflictOf(`${rows}\ngenerals x y`)), [
    "need lower 10 to 9 by 1",
    "cost upper 1.25 to 1.5 by 0.25",
    "room upper 5 to 6 by 1",
  ]);
  assert.deepEqual(inWords(await conflictOf(rows)), [
    "need lower 10 to 9.166666666 by 0.833333334",
    "room upper 5 to 5.833333334 by 0.833333334",
    "cost upper 1.25 to 1.5 by 0.25",
  ]);
});

Deno.test("an equation moves towards its nearest value", async () => {
  assert.deepEqual(inWords(await conflictOf("odd: 0.5 x = 1.1\ngenerals x")), [
    "odd lower 1.1 to 1 by 0.1",
  ]);
});

Deno.test("a relaxation that only leads to the next conflict is not offered", async () => {
  const conflict = await conflictOf("a: x >= 5\nb: x >= 6\ncap: x <= 3");
  assert.deepEqual(inWords(conflict), ["cap upper 3 to 6 by 3"]);
});

Deno.test("independent conflicts get one joint remedy with few changes", async () => {
  const rows = ["x", "y"].flatMap((v) => [
    `cap_${v}: ${v} <= 3`,
    ...[4, 5, 6].map((least) => `need_${v}${least}: ${v} >= ${least}`),
  ]);
  for (const order of [rows, rows.toReversed()]) {
    for (const kind of ["", "generals x y"]) {
      const { remedies } = await conflictOf(`${order.join("\n")}\n${kind}`);
      assert.deepEqual(
        remedies.map((changes) => changes.map(({ constraint, to }) => [constraint, to]).sort()),
        [[["cap_x", 6], ["cap_y", 6]]],
      );
    }
  }
});

Deno.test("a long conflict in a large model is found, with its eight mildest remedies", async () => {
  const caps = Array.from({ length: 12 }, (_, i) => `cap${i}: x${i} <= ${i + 1}`);
  const spares = Array.from({ length: 200 }, (_, i) => `x${i} - x${i + 1} <= 50`);
  const names = Array.from({ length: 201 }, (_, i) => `x${i}`);
  const rows = [...spares, ...caps, `need: ${names.slice(0, 12).join(" + ")} >= 80`].join("\n");
  for (const kind of ["", `generals x ${names.join(" ")}`]) {
    const { constraints, minimal, remedies } = await conflictOf(`${rows}\n${kind}`);
    assert.deepEqual([constraints.length, minimal], [13, true]);
    assert.deepEqual(
      remedies.map(([{ constraint, by }]) => [constraint, by]),
      ["need", ...[11, 10, 9, 8, 7, 6, 5].map((i) => `cap${i}`)].map((name) => [name, 2]),
    );
  }
});

for (const [kind, continuous] of [["integer", 0], ["mixed", 2]]) {
  Deno.test(`remedies make random ${kind} models feasible, and smaller ones do not`, async () => {
    const lengths = new Set();
    for (let seed = 0; seed < SEEDS; seed++) {
      const model = randomMixedModel(seed, seed % 2 ? "prices" : "ties", { continuous, rows: 7 });
      if (isFeasible(model)) continue;
      const label = `seed ${seed}`;
      const { constraints, minimal, remedies } = (await solve(model)).conflict;
      const core = keeping(model, (name) => constraints.includes(name));
      assert.ok(minimal && !isFeasible(core) && remedies.length > 0, label);
      const alone = remedies.filter(({ length }) => length === 1).flat();
      for (const name of constraints) {
        assert.ok(isFeasible(keeping(core, (other) => other !== name)), label);
        const suffices = isFeasible(keeping(model, (other) => other !== name));
        assert.equal(alone.some(({ constraint }) => constraint === name), suffices, label);
      }
      for (const changes of remedies) {
        lengths.add(Math.min(changes.length, 2));
        const relaxed = withBounds(model, changes);
        assert.ok(isFeasible(relaxed), label);
        assert.match((await solve(relaxed)).status, /complete|unbounded/, label);
        for (const { from, to, by, ...change } of changes) {
          assert.ok(by > 0 && Math.abs(Math.abs(to - from) - by) < 1e-9, label);
          const less = { ...change, to: to + 1e-4 * (from - to) };
          assert.ok(!isFeasible(withBounds(relaxed, [less])), label);
        }
      }
    }
    assert.equal(lengths.size, 2, "both single and joint remedies were met");
  });
}

Deno.test("a halt at any call while explaining keeps the result infeasible and true", async () => {
  const model = lp(
    "min x\nst a: x + y >= 9\nb: x <= 3\nc: y <= 4\nbounds x <= 9 y <= 9\ngenerals x y\nend",
  );
  const { stats } = await solve(model);
  const counts = new Set();
  for (let n = 3; n <= stats.solves; n++) {
    const hang = () => {
      queueMicrotask(() => run.stop());
      return new Promise(() => {});
    };
    const createOracle = failing((call) => call === n, hang, createLocalOracle);
    const run = new Run(model, { createOracle }, assert.fail);
    const { status, conflict } = await run.execute();
    assert.deepEqual([status, conflict.constraints], ["infeasible", ["a", "b", "c"]]);
    assert.ok(conflict.remedies.every((changes) => isFeasible(withBounds(model, changes))));
    counts.add(conflict.remedies.length);
  }
  assert.deepEqual([...counts], [0, 1, 2]);
});
