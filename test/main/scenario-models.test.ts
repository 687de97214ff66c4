import assert from "node:assert/strict";
import { ask } from "../../src-core/queries/ask.ts";
import { judge } from "../../src-main/scenarios/judge.ts";
import { leversOf } from "../../src-main/scenarios/levers.ts";
import { vary } from "../../src-main/scenarios/vary.ts";
import { stoppedAnswer } from "../../src-main/questions/questioner.ts";
import { readSource } from "../../src-main/sources/read-source.ts";
import { seededRandom } from "../support/random-models.ts";
import { SITES_DAT, SITES_MOD, SITES_SETUP, SITES_TABLE } from "../support/sample-models.ts";

const file = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
const read = (text, ...files) => readSource({ fileName: "m.mod", text, files });
const table = (setup) =>
  readSource({ fileName: "s.csv", text: "", files: [file("s.csv", SITES_TABLE)], setup });
const parameter = (name, value) => ({ kind: "parameter", name, value });
const judged = (model, plan) => judge(model, plan, (question) => ask(model, question));

Deno.test("changing a parameter gives the model of the edited text, wherever its value came from", async () => {
  const text = (n, fee, cap) =>
    `param n integer >= 1 := ${n}; param fee{i in 1..n} default ${fee}; param cap{1..2};
    param total := sum{i in 1..2} cap[i]; var x{1..n} >= 0;
    minimize a: sum{i in 1..n} fee[i] * x[i]; s.t. need: sum{i in 1..n} x[i] >= total;
    data; param cap := 1 4 2 ${cap};`;
  const source = await read(text(2, 3, 5));
  const { levers } = await leversOf(source);
  assert.deepEqual(
    Object.fromEntries(levers.filter(({ side }) => !side).map(({ name, value }) => [name, value])),
    { n: 2, total: 9, "fee[1]": 3, "fee[2]": 3, "cap[1]": 4, "cap[2]": 5 },
  );
  assert.deepEqual(
    await vary(source, [parameter("n", 3), parameter("cap[2]", 1), parameter("fee[2]", 7)]),
    (await read(text(3, "if i = 2 then 7 else 3", 1))).model,
  );
  await assert.rejects(vary(source, [parameter("n", 1.5)]), /n to be a whole number/);
  await assert.rejects(
    vary(source, [{ kind: "bound", name: "x[1]", side: "upper", value: -1 }]),
    /cannot be at least 0 and at most -1/,
  );

  for (
    const [name, data] of [["s.dat", SITES_DAT], [
      "s.csv",
      SITES_TABLE.toLowerCase().replace("site", "S"),
    ]]
  ) {
    assert.deepEqual(
      await vary(await read(SITES_MOD, file(name, data)), [parameter("profit[south]", 70)]),
      (await read(SITES_MOD, file(name, data.replace("7", "70")))).model,
    );
  }
});

Deno.test("a table's limit is listed once, and changes as in its set-up", async () => {
  const source = await table(SITES_SETUP), { levers } = await leversOf(source);
  const limits = levers.filter(({ kind }) => kind !== "bound");
  assert.deepEqual(limits.map(({ kind, value }) => [kind, value]), [["limit", 2]]);
  assert.deepEqual(
    await vary(source, [{ ...limits[0], value: 3 }]),
    (await table({ ...SITES_SETUP, limits: [{ ...SITES_SETUP.limits[0], value: 3 }] })).model,
  );
});

Deno.test("material that no longer reads as the stored model offers no parameters", async () => {
  const source = await read(SITES_MOD, file("s.dat", SITES_DAT));
  const files = [file("s.dat", SITES_DAT.replace("7", "6"))];
  const { levers, notice } = await leversOf({ ...source, files });
  assert.deepEqual([...new Set(levers.map(({ kind }) => kind))], ["rule", "bound"]);
  assert.match(notice, /no longer read/);
});

Deno.test("verdicts on plans in changed knapsacks agree with brute force", async () => {
  const random = seededRandom(5), items = [0, 1, 2, 3, 4], seen = new Set();
  const digit = () => random.pick([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  const plans = Array.from({ length: 32 }, (_, bits) => items.filter((i) => bits >> i & 1));
  for (let round = 0; round < 12; round++) {
    const data = { p: items.map(digit), c: items.map(digit), w: items.map(digit) };
    const source = await read(`set I := 0..4; param p{I}; param c{I}; param w{I}; var x{I} binary;
      maximize gain: sum{i in I} p[i] * x[i]; minimize cost: sum{i in I} c[i] * x[i];
      s.t. room: sum{i in I} w[i] * x[i] <= 15; data;
      param : p c w := ${
      items.map((i) => [i, data.p[i], data.c[i], data.w[i]].join(" ")).join(" ")
    };`);
    const [name, item, room] = [random.pick(["p", "c", "w"]), random.pick(items), 9 + digit()];
    const model = await vary(source, [
      parameter(`${name}[${item}]`, data[name][item] = digit()),
      { kind: "rule", name: "room", side: "upper", value: room },
    ]);
    const total = (plan, key) => plan.reduce((sum, i) => sum + data[key][i], 0);
    const valuesOf = (plan) => [total(plan, "p"), total(plan, "c")];
    const feasible = plans.filter((plan) => total(plan, "w") <= room).map(valuesOf);
    const beats = (a, b) => a[0] >= b[0] && a[1] <= b[1] && `${a}` !== `${b}`;
    const isBeaten = (values) => feasible.some((other) => beats(other, values));
    for (const plan of Array.from({ length: 6 }, () => random.pick(plans))) {
      const verdict = await judged(model, Object.fromEntries(plan.map((i) => [`x[${i}]`, 1])));
      const [values, value] = [valuesOf(plan), total(plan, "w")];
      const kind = value > room ? "broken" : isBeaten(values) ? "beaten" : "efficient";
      assert.deepEqual([verdict.kind, verdict.values], [kind, values]);
      seen.add(kind);
      if (kind === "broken") {
        assert.deepEqual(verdict.breaches, [{
          kind: "constraint",
          name: "room",
          value,
          limit: room,
        }]);
      } else if (kind === "beaten") {
        assert.ok(feasible.some((other) => `${other}` === `${verdict.better}`));
        assert.ok(beats(verdict.better, values) && !isBeaten(verdict.better));
      }
    }
  }
  assert.equal(seen.size, 3);
});

Deno.test("a verdict claims no more than was proved, and says if other quantities would do", async () => {
  const source = await read(`param need := 4; var on{1..2} binary; var heat{1..2} >= 0;
    minimize cost: heat[1] + 2 * heat[2] + on[1] + on[2]; minimize co2: 2 * heat[1] + heat[2];
    s.t. enough: heat[1] + heat[2] = need; s.t. cap{i in 1..2}: heat[i] <= 5 * on[i];`);
  const plan = { "on[1]": 1, "heat[1]": 4 }, { model } = source;
  for (const [need, mendable] of [[5, true], [6, false], [11, false]]) {
    const verdict = await judged(await vary(source, [parameter("need", need)]), plan);
    assert.deepEqual([verdict.kind, verdict.mendable], ["broken", mendable]);
  }
  assert.deepEqual(await judge(model, plan, () => Promise.resolve(stoppedAnswer(model))), {
    kind: "feasible",
    values: [5, 8],
    detail: "the check was stopped",
  });
  const refusal = { ...stoppedAnswer(model), plan: { verdict: "broken", breaches: [] } };
  assert.equal((await judge(model, plan, () => Promise.resolve(refusal))).kind, "unknown");
  assert.deepEqual(await judged(model, { gone: 1 }), { kind: "foreign", detail: "gone" });
});
