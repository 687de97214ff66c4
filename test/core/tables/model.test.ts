import assert from "node:assert/strict";
import { readMathProg } from "../../../src-core/formats/mathprog/mod.ts";
import { solve } from "../../../src-core/mod.ts";
import { modelFromTable, parseLimit } from "../../../src-core/tables/mod.ts";
import { sortedKeys } from "../../support/frontier-checks.ts";
import { seededRandom } from "../../support/random-models.ts";
import { csvFile, rejects, setupWith } from "./files.ts";

const PLAN = csvFile(
  "Name,Region,Cost,Gain,Stock\nAlpha,North,120,31,2\nBeta,North,250,47,1\nGamma,South,175,12,0",
);
const GOALS = [{ column: "gain", sense: "max" }, { column: " COST", sense: "min" }];
const modelOf = (parts, file = PLAN) => modelFromTable(file, setupWith({ goals: GOALS, ...parts }));
const namesOf = (items) => items.map(({ name }) => name);

const DECISIONS = [
  [{ kind: "yes-no" }, () => [0, 1]],
  [{ kind: "one" }, () => [0, 1], 1],
  [{ kind: "whole", most: 2 }, () => [0, 1, 2]],
  [
    { kind: "whole", most: { column: "Stock" } },
    (row) => [0, 1, 2, 3].filter((x) => x <= row.Stock),
  ],
  [{ kind: "share", step: 25, most: 80, addUp: true }, () => [0, 25, 50, 75], 100],
  [{ kind: "share", step: 30, most: 100, addUp: false }, () => [0, 30, 60, 90]],
  [{ kind: "share", step: 1, most: 2, addUp: false }, () => [0, 1, 2]],
];
const HOLDS = { "<=": (a, b) => a <= b, ">=": (a, b) => a >= b, "=": (a, b) => a === b };

function randomCase(random, decision) {
  const rows = ["A", "B", "C", "D"].map((Name) => ({
    Name,
    Region: random.pick(["North", "South"]),
    Cost: random.integer(-2, 9),
    Gain: random.integer(0, 9),
    Stock: random.pick([0, 1, 2.5, 3]),
  }));
  const [row, relation] = [
    () => random.pick(rows).Name,
    () => random.pick(["<=", "<=", ">=", "="]),
  ];
  const some = (makers) => makers.filter(() => random.next() < 0.25).map((make) => make());
  const category = (more) => ({
    kind: "category",
    column: "Region",
    relation: relation(),
    count: random.integer(1, 2),
    ...more,
  });
  const setup = setupWith({
    decision,
    keptTotals: rows.map(({ Name }) => Name),
    goals: [
      { column: "Gain", sense: "max" },
      { column: "Cost", sense: "min" },
      ...some([() => ({ column: null, sense: random.pick(["min", "max"]) })]),
    ],
    limits: some([
      () => ({ column: "Cost", relation: random.pick(["<=", ">="]), value: random.integer(0, 9) }),
      () => ({ column: null, relation: relation(), value: random.integer(1, 3) }),
    ]),
    rules: some([
      () => ({ kind: "include", row: row() }),
      () => ({ kind: "exclude", row: row() }),
      () => ({ kind: "needs", row: row(), needs: row() }),
      () => category({}),
      () => category({ category: rows[0].Region.toUpperCase() }),
    ]),
  });
  return { rows, setup };
}

/** The goals' values for a decision per row, or undefined if it breaks a limit or a rule. */
function outcome(rows, { decision, goals, limits, rules }, x) {
  const chosen = rows.filter((_, i) => x[i] > 0);
  const has = (name) => chosen.some(({ Name }) => Name === name);
  const total = ({ column }) =>
    column === null ? chosen.length : rows.reduce((sum, row, i) => sum + row[column] * x[i], 0) /
      (decision.kind === "share" ? 100 : 1);
  const obeyed = (rule) => {
    if (rule.kind === "needs") return !has(rule.row) || has(rule.needs);
    if (rule.kind !== "category") return has(rule.row) === (rule.kind === "include");
    return (rule.category ? [rows[0]] : rows).every(({ Region }) =>
      HOLDS[rule.relation](chosen.filter((row) => row.Region === Region).length, rule.count)
    );
  };
  const isFeasible = rules.every(obeyed) &&
    limits.every((limit) => HOLDS[limit.relation](total(limit), limit.value));
  return isFeasible ? goals.map(total) : undefined;
}

for (const [decision, choices, sum] of DECISIONS) {
  Deno.test(`${JSON.stringify(decision)} gives the frontier that enumeration gives`, async () => {
    let solvable = 0;
    for (let seed = 0; seed < 24; seed++) {
      const { rows, setup } = randomCase(seededRandom(seed), decision);
      const outcomes = rows
        .reduce((starts, row) => starts.flatMap((x) => choices(row).map((v) => [...x, v])), [[]])
        .filter((x) => sum === undefined || x.reduce((a, b) => a + b) === sum)
        .map((x) => outcome(rows, setup, x))
        .filter(Boolean);
      const covers = (a, b) =>
        setup.goals.every(({ sense }, k) => sense === "min" ? a[k] <= b[k] : a[k] >= b[k]);
      const efficient = outcomes.filter((b) =>
        !outcomes.some((a) => covers(a, b) && !covers(b, a))
      );

      const file = csvFile([Object.keys(rows[0]), ...rows.map(Object.values)].join("\n"));
      const { status, points } = await solve((await modelFromTable(file, setup)).model);
      assert.equal(status, efficient.length > 0 ? "complete" : "infeasible", `seed ${seed}`);
      assert.deepEqual(sortedKeys(points.map(({ values }) => values)), [
        ...new Set(sortedKeys(efficient)),
      ], `seed ${seed}`);
      for (const { values, solution } of points) {
        assert.deepEqual(outcome(rows, setup, rows.map(({ Name }) => solution[Name] ?? 0)), values);
      }
      solvable += Number(points.length > 0);
    }
    assert.ok(solvable >= 8, `only ${solvable} cases have a solution`);
  });
}

Deno.test("a model speaks in the table's names", async () => {
  const { model } = await modelOf({
    goals: [...GOALS, { column: "Count", sense: "min" }],
    limits: ["cost<=500", "cost<=500", "rows>=1"].map(parseLimit),
    rules: [
      { kind: "needs", row: "alpha", needs: "BETA " },
      { kind: "category", column: "region", relation: "<=", count: 1 },
    ],
  });
  assert.deepEqual(namesOf(model.variables), ["Alpha", "Beta", "Gamma"]);
  assert.deepEqual(namesOf(model.objectives), ["Gain", "Cost", "Rows chosen"]);
  assert.deepEqual(namesOf(model.constraints), [
    "Cost <= 500",
    "Cost <= 500 (2)",
    "Rows chosen >= 1",
    "Alpha needs Beta",
    "At most 1 chosen where Region is North",
    "At most 1 chosen where Region is South",
  ]);
});

Deno.test("a share is in percent, and helpers exist only where a rule needs them", async () => {
  const { model } = await modelOf({
    decision: { kind: "share", step: 1, most: 100, addUp: true },
    rules: [{ kind: "needs", row: "Alpha", needs: "Beta" }],
  });
  assert.deepEqual(model.variables.map(({ name, unit, auxiliary }) => auxiliary ? name : unit), [
    "%",
    "%",
    "%",
    "Alpha: chosen",
    "Beta: chosen",
  ]);
  assert.deepEqual(model.objectives[0].expression.coefficients, [0.31, 0.47, 0.12]);
});

Deno.test("shares without a step are quantities, and two goals give the edges of their hull", async () => {
  const decision = { kind: "share", most: 100, addUp: true };
  const ends = async (rules) => {
    const { status, points, segments } = await solve((await modelOf({ decision, rules })).model);
    assert.deepEqual([status, points], ["complete", []]);
    return segments.map(({ from, to }) => [from.values, to.values]);
  };
  assert.deepEqual(await ends([]), [[[47, 250], [31, 120]]]);
  // With at least 1% of Beta, the cheap end moves a hundredth of the way towards it.
  const needs = { kind: "needs", row: "Alpha", needs: "Beta" };
  assert.deepEqual((await ends([needs])).at(-1)[1], [31.16, 121.3]);
});

Deno.test("with three goals, shares go in steps only where chosen rows count, and a notice says so", async () => {
  const goals = [...GOALS, { column: "Stock", sense: "max" }];
  const read = async (most, rules) => {
    const { model, notices } = await modelOf({
      goals,
      rules,
      decision: { kind: "share", most, addUp: true },
    });
    return [model.variables[0].integer, /steps of \d+%/.exec(notices.join())?.[0]];
  };
  const needs = { kind: "needs", row: "Alpha", needs: "Beta" };
  assert.deepEqual(await read(100, [{ kind: "include", row: "Gamma" }]), [false, undefined]);
  assert.deepEqual(await read(100, [needs]), [true, "steps of 5%"]);
  assert.deepEqual(await read(34, [needs]), [true, "steps of 1%"]);
});

Deno.test("users' text stays text, and the model is its own text compiled", async () => {
  const names = [
    "it's",
    'a "b"',
    "x; end;",
    "/* c",
    "# d",
    "two\nlines",
    "1",
    "1.0",
    "*",
    "[a,b]",
    "é".repeat(2000),
    `${"é".repeat(2000)}2`,
  ];
  const headers = ["in", "in */\n'#; end;", "Infinity", "費用"];
  const quoted = (cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join();
  const rows = names.map((name, i) =>
    quoted([name, ...headers.map((_, j) => `${i && (i * 7 + j) % 5}`)])
  );
  const file = {
    ...csvFile([quoted(["Name", ...headers]), ...rows].join("\n")),
    name: "a\nvar y;.csv",
  };
  const { model, text } = await modelOf({
    goals: headers.map((column) => ({ column, sense: "max" })),
    rules: [{ kind: "needs", row: "x; end;", needs: "two lines" }],
  }, file);
  assert.deepEqual(namesOf(model.variables), names.map((name) => name.replace("\n", " ")));
  const compiled = readMathProg(text).model;
  const expressions = ({ objectives, constraints }) =>
    [...objectives, ...constraints].map(({ expression }) => expression);
  assert.deepEqual(expressions(compiled), expressions(model));
  assert.deepEqual(compiled.objectives.map(({ label }) => label), namesOf(model.objectives));
});

Deno.test("categories that differ only in punctuation get a notice", async () => {
  const file = csvFile("Region,Name,Cost,Gain\nNorth,A,1,9\nNorth.,B,5,2");
  const rules = [{ kind: "category", column: "Region", relation: "<=", count: 1 }];
  const { model, notices } = await modelOf({ rules }, file);
  assert.deepEqual(namesOf(model.variables), ["A", "B"]);
  assert.match(notices[0], /"North" \(row 2\) and "North." \(row 3\) count as different/);
});

Deno.test("a row in doubt stops the model until it is left out or kept", async () => {
  const file = csvFile("Name,Cost,Gain\nA,120,31\nB,250,47\nBoth,370,78\nC,175,12\nTotal,545,90");
  await rejects(
    modelOf({}, file),
    /row 4 \("Both"\) may be a total.*--leave-out "Both".*--keep "Both"/,
  );
  const without = await modelOf({ leftOut: ["4"] }, file);
  assert.deepEqual(namesOf(without.model.variables), ["A", "B", "C"]);
  assert.match(without.notices[0], /Row 6 \("Total"\) is left out/);
  assert.deepEqual(namesOf((await modelOf({ keptTotals: ["both"] }, file)).model.variables), [
    "A",
    "B",
    "Both",
    "C",
  ]);
});

Deno.test("a set-up that does not fit the table says what is missing", async () => {
  const category = { kind: "category", column: "Region", relation: "<=", count: 1 };
  const faults = [
    [{ goals: [] }, /no goal/],
    [{ goals: [...GOALS, GOALS[0]] }, /"Gain" is a goal twice/],
    [{ limits: [parseLimit("Costs<=5")] }, /no column "Costs".*did you mean "Cost"/],
    [{ limits: [parseLimit("Region<=5")] }, /row 2, column B \("Region"\): expected a number/],
    [{ rules: [{ kind: "include", row: "Alhpa" }] }, /"Alhpa".*did you mean "Alpha"/],
    [{ rules: [{ kind: "include", row: "Beta" }], leftOut: ["Beta"] }, /"Beta", which is left out/],
    [{ rules: [{ ...category, category: "Nort" }] }, /no category "Nort".*"North"/],
    [{ leftOut: ["Betta"] }, /no row "Betta" to leave out.*"Beta"/],
    [{ decision: { kind: "whole" }, rules: [category] }, /requires the most/],
    [{ decision: { kind: "share", step: 30, most: 100, addUp: true } }, /cannot add up/],
  ];
  for (const [parts, message] of faults) await rejects(modelOf(parts), message);
  await rejects(modelOf({}, csvFile("Name,Cost,Gain\nA,1,12%\nB,5,15")), /row 3.*no percent sign/);
});
