import assert from "node:assert/strict";
import { readMathProg } from "../../../../src-core/formats/mathprog/mod.ts";
import { parseStatements, strictParser } from "../../../../src-core/formats/mathprog/parse.ts";
import { takingPlainStatements } from "../../../../src-core/formats/mathprog/plain-statements.ts";
import { forEachPart } from "../../../../src-core/formats/mathprog/plain-terms.ts";
import { Source, SourceError } from "../../../../src-core/formats/mathprog/source.ts";
import { seededRandom } from "../../../support/random-models.ts";

const NUMBERS = ["2", "12.5", ".5", "3.", "1e3", "1.E-2", "007", "1e999"];
const NAMES = ["x", "x1e", "_y", "größe", "sum", "end", "index", "s", "e5", "iné", "𠀀"];
const SUBSCRIPTS = [...NUMBERS, "i", "'a]'", '"b, c"', "'it''s'", "''", "-1", "i+1"];
const STRANGERS = [
  ...["in", "less", "mod", "Infinity", "^", "**", "..", ".lb", "&", "(", ")", "[", "]", ",", "'"],
  ...["/* + x */", "/*", "# + x\n", "\u00a0", "sum{i in I}", "if a then", "else", "<", ";", "var"],
];
const PLACES = [
  (a, b) => `c: ${a} <= ${b};`,
  (a, b) => `s.t. c{i in I: ${a} > 0}: 0 ≤ ${b}, ≤ 1;`,
  (a, b) => `maximize z: sum{i in I} ${a} - (${b});`,
  (a, b) => `param p := if ${a} <-1 then ${b} else ${a} >= 0;`,
  (a, b) => `var v >= ${a} <= ${b} integer;`,
  (a, b) => `set S := ${a} .. ${b};`,
  (a, b) => `display {i in I} ${a}; check {i in I} ${b};`,
  (a, b) => `minimize z: 2 ^ ${a} + abs(${b})`,
];

function randomText(random) {
  const some = (most, make) => Array.from({ length: random.integer(1, most) }, make);
  const factor = () => [
    random.pick(["", "", "", "", "-", "+"]),
    ...random.pick([
      () => [random.pick(NUMBERS)],
      () => [random.pick(NAMES)],
      () => ["x[", some(2, () => random.pick(SUBSCRIPTS)).join(random.pick([",", " , "])), "]"],
    ])(),
  ];
  const chain = (most, marks, make) => some(most, () => [random.pick(marks), ...make()]).flat();
  const sum = () =>
    chain(5, ["+", "-"], () => chain(3, ["*", "*", "/"], factor).slice(1)).slice(1)
      .map((token) => random.next() < 0.01 ? random.pick(STRANGERS) : token)
      .map((token) => token + random.pick(["", "", " ", "\r\n"])).join("");
  return random.pick(PLACES)(sum(), sum());
}

/** All that the compiler sees of a text. */
function outcomeOf(text, parser = undefined) {
  const source = new Source(text);
  const expanded = (node) => {
    const children = [];
    forEachPart(node.children, text, (part) => children.push(expanded(part)));
    return { ...node, children };
  };
  try {
    return parseStatements(source, parser)
      .map(({ node, ...statement }) => ({ ...statement, node: expanded(node()) }));
  } catch (error) {
    assert.ok(error instanceof SourceError, error.stack);
    return `${error.from}..${error.to} ${error.message}`;
  }
}

Deno.test("runs of plain terms give the nodes and faults that the grammar alone gives", () => {
  const random = seededRandom(1);
  const seen = { runs: 0, faults: 0 };
  for (let round = 0; round < 3000; round++) {
    const text = randomText(random);
    const expected = outcomeOf(text, strictParser);
    assert.deepEqual(outcomeOf(text), expected, text);
    if (typeof expected === "string") seen.faults++;
    else if (/Terms/.test(JSON.stringify(parseStatements(new Source(text))[0].node()))) seen.runs++;
  }
  assert.ok(seen.runs > 1000 && seen.faults > 500, JSON.stringify(seen));
});

Deno.test("plain statements give the nodes and faults that the grammar alone gives", () => {
  const random = seededRandom(3);
  const names = [...NAMES, "var", "data", "subject", "integer", "to", "in", "s.t"];
  const relations = ["<=", ">=", "=", "<=", ">=", "==", "<", "≤", "<>"];
  const signed = () => [random.pick(["", "", "-", "+"]), random.pick([...NUMBERS, "p"])];
  const bound = () => [random.pick(["", " ", ","]), random.pick(relations), ...signed()];
  const attribute = () =>
    random.next() < 0.6 ? bound() : [random.pick([" ", " ", ",", ""]), "integer"];
  const term = () => [...signed(), ...random.pick([[], ["*", random.pick(NAMES)]])];
  const side = () => [...term(), ...random.pick([[], ["-", ...term()]])];
  const statement = () =>
    random.next() < 0.5
      ? ["var ", random.pick(names), ...[0, 1].flatMap(() => random.pick([[], attribute()])), ";"]
      : [
        ...[random.pick(["", "s.t.", "s.t. ", "subject to ", "subject  to"]), random.pick(names)],
        ...[":", ...side(), random.pick(relations), ...side(), ";"],
      ];
  const seen = { whole: 0, faults: 0 };
  for (let round = 0; round < 6500; round++) {
    const text = [...statement(), ...statement()]
      .map((token) => random.next() < 0.01 ? random.pick(STRANGERS) : token)
      .map((token) => token + random.pick(["", "", " ", "\r\n"])).join("");
    const expected = outcomeOf(text, strictParser);
    assert.deepEqual(outcomeOf(text), expected, text);
    if (typeof expected === "string") seen.faults++;
    else if (/Plain/.test(takingPlainStatements(strictParser, text).parse(text))) seen.whole++;
  }
  assert.ok(seen.whole > 1000 && seen.faults > 500, JSON.stringify(seen));
});

Deno.test("a run of plain terms counts towards the limit on nesting", () => {
  const outcomes = new Set();
  for (let depth = 242; depth < 252; depth++) {
    const text = `c: ${"(".repeat(depth)}a + 2*-x[1] + b${")".repeat(depth)} <= 1;`;
    assert.deepEqual(outcomeOf(text), outcomeOf(text, strictParser));
    outcomes.add(typeof outcomeOf(text));
  }
  assert.equal(outcomes.size, 2);
});

Deno.test("a number times a variable compiles as it does with the number in parentheses", () => {
  const random = seededRandom(2);
  const numbers = ["0", "2", "0.1", "0.7", "12.5", "3", "1e200", "1e999"];
  const good = ["x", "y[1]", "y[2.0]", "z[1,2]", "p", "i", "x.lb"];
  const bad = ["y", "y[9]", "y[1e999]", "x[1]", "i[1]", "late", "c"];
  const compiled = (text) => {
    try {
      return readMathProg(text).model;
    } catch (error) {
      assert.ok(error instanceof SourceError, error.stack);
      return `line ${error.line}: ${error.reason.replace(/[()]/g, "")}`;
    }
  };
  const outcomes = new Set();
  for (let round = 0; round < 400; round++) {
    const term = () => `(${random.pick(numbers)})*${random.pick(random.next() < 0.9 ? good : bad)}`;
    const text = `param p := 3; var x >= 1; var y{1..2}; var z{1..2, 1..2};
      c{i in 1..2}: ${term()}\n - ${term()}\n + ${random.pick(numbers)} * (${term()}\n + x) <= 1;
      var late;`;
    const outcome = compiled(text.replace(/\(([\d.e]+)\)/g, "$1"));
    assert.deepEqual(outcome, compiled(text), text);
    outcomes.add(typeof outcome);
  }
  assert.equal(outcomes.size, 2);
});

Deno.test("a written-out sum compiles as it does with each term in parentheses", () => {
  const random = seededRandom(4);
  const factors = ["", "", "2*", "0 * ", "0.1*", ".7*", "3.*", "1e2*", "2*-", "p*", "2*3*", "2/"];
  const names = [
    ...Array(6).fill(["x", "größe"]).flat(),
    "y[1]",
    "y",
    "i",
    "p",
    "late",
    "x/4",
    "5",
  ];
  const outcomes = new Set();
  for (let round = 0; round < 600; round++) {
    const term = () =>
      `${random.pick(["+", "-", "- ", "+ -", "\n- -"])}(${random.pick(factors)}${
        random.pick(names)
      })`;
    const text = `param p := 3; var x; var größe; var y{1..2};
      c{i in 1..2}: ${term()} ${term()} <= ${term()}${term()}; var late;`;
    const [plain, bracketed] = [text.replace(/[()]/g, ""), text].map((text) => {
      try {
        return readMathProg(text).model;
      } catch (error) {
        assert.ok(error instanceof SourceError, error.stack);
        return `line ${error.line}: ${error.reason}`;
      }
    });
    assert.deepEqual(plain, bracketed, text);
    outcomes.add(typeof plain);
  }
  assert.equal(outcomes.size, 2);
});
