import assert from "node:assert/strict";
import { readMathProg, SourceError } from "../../../../src-core/formats/mathprog/mod.ts";
import { randomCase, seededRandom, STYLES } from "../../../support/random-models.ts";
import { sheet } from "./support.ts";

/** A model by its names, without zero terms and without the variables that then go unused. */
function canonical({ variables, constraints, objectives }, rename = (name) => name) {
  const used = new Set();
  const termsOf = ({ indices, coefficients }) =>
    Object.fromEntries(indices.flatMap((j, k) => {
      if (coefficients[k] === 0) return [];
      used.add(j);
      return [[rename(variables[j].name), coefficients[k]]];
    }));
  return {
    constraints: constraints.map((
      { expression, lower, upper },
    ) => [termsOf(expression), lower, upper]),
    objectives: objectives.map((
      { expression, sense },
    ) => [termsOf(expression), expression.constant, sense]),
    variables: variables.filter((_, j) => used.has(j)).map((x) => ({ ...x, name: rename(x.name) })),
  };
}

const verb = (sense) => `${sense}imize`;

function writtenOut({ variables, constraints, objectives }, random) {
  const term = (value, name) =>
    random.pick([`${value} * ${name}`, `${name} * ${value}`, `-(${name} * ${-value})`]);
  const sum = ({ indices, coefficients }) =>
    indices.map((j, k) => term(coefficients[k], variables[j].name)).join(" + ");
  const relation = ({ expression, lower, upper }) =>
    random.pick([
      `${lower} <= ${sum(expression)} <= ${upper}`,
      `${upper} >= ${sum(expression)} >= ${lower}`,
      lower === upper
        ? `${sum(expression)} = ${lower}`
        : `${sum(expression)} ${lower === -Infinity ? `<= ${upper}` : `>= ${lower}`}`,
    ]);
  return [
    ...variables.map(({ name, lower, upper }) => `var ${name} integer >= ${lower}, <= ${upper}`),
    ...objectives.map(({ name, sense, expression }) =>
      `${verb(sense)} ${name}: ${expression.constant} + ${sum(expression)}`
    ),
    ...constraints.map((row) =>
      `${random.pick(["s.t. ", "subject to ", ""])}${row.name}: ${relation(row)}`
    ),
  ].map((statement) => statement + random.pick([";", ";\n", " /* ; */;", "; # ;\n"])).join("");
}

function withData({ variables, constraints, objectives }, random) {
  const rows = [...objectives, ...constraints];
  const names = (items) => items.map(({ name }) => name).join(" ");
  const at = (row, j) => row.expression.coefficients[j];
  const byRow = (write) => rows.map(write).join("\n");
  const byColumn = (write) => variables.map(({ name }, j) => write(name, j)).join(" ");
  const matrix = random.pick([
    `: ${names(variables)} := ${
      byRow((row) => `${row.name} ${byColumn((_, j) => at(row, j) || ".")}`)
    }`,
    `(tr) ${names(rows)} := ${byColumn((name, j) => `${name} ${byRow((row) => at(row, j))}`)}`,
    byRow((row) => `[${row.name},*] ${byColumn((name, j) => `${name} ${at(row, j)}`)}`),
    byRow((row) => byColumn((name, j) => `${row.name} '${name}' ${at(row, j)},`)),
  ]);
  const goals = objectives.map(({ name, sense, expression }) =>
    `${verb(sense)} ${name}: sum{j in J} a['${name}',j] * v[j] + ${expression.constant};`
  );
  return `set I; set J; param low{I}; param high{I}; param least{J}; param most{J};
    param a{I union {${objectives.map(({ name }) => `'${name}'`)}}, J} default 0;
    var v{j in J} integer >= least[j] <= most[j];
    ${goals.join("\n")}
    row{i in I}: low[i] <= sum{j in J} a[i,j] * v[j] <= high[i];
    data;
    param : I : low high := ${
    constraints.map((row) => `${row.name} ${row.lower} ${row.upper}`).join("\n")
  };
    param : J : least most := ${variables.map((x) => `${x.name} ${x.lower} ${x.upper}`).join("\n")};
    param a ${matrix};`;
}

Deno.test("a random model that is written as MathProg reads back the same", () => {
  for (const style of Object.keys(STYLES)) {
    for (let seed = 0; seed < 30; seed++) {
      const [{ model }, random] = [randomCase(seed, { objectives: 3, style }), seededRandom(seed)];
      const [plain, indexed] = [writtenOut(model, random), withData(model, random)];
      assert.deepEqual(canonical(readMathProg(plain).model), canonical(model), plain);
      const back = canonical(readMathProg(indexed).model, (name) => name.slice(2, -1));
      assert.deepEqual(back, canonical(model), indexed);
    }
  }
});

const SAMPLE = `set I; set E within I cross I; set N{i in I} := setof{(i,j) in E} j;
param w{I} >= 0, default 1; param d{E} integer; param tag symbolic in {'a', "b"} default 'a' & '';
param f{k in 0..3} := if k = 0 then 1 else k * f[k-1] less 1 mod 5;
table t IN "CSV" "t.csv" : [key], w ~ weight;
check{i in I}: forall{j in N[i]} (i,j) in E or not card(I diff {i}) > 0;
var x{E} binary; var y{i in I} >= -w[i], <= f[3] ^ 2;
minimize cost "Cost": sum{(i,j) in E: i <> j} d[i,j] * x[i,j] / 2.5 + max{i in I} abs(y[i]);
s.t. out{i in I}: 0 <= sum{j in N[i]} x[i,j] - y[i] * y[i] <= length(substr(tag, 1)) + round(0.5);
solve; for{i in I} { printf "%g", y[i].val; } display x;
data; set I := p q r; set E := (p,*) q r (q,r); param d : q r := p 1 2 q . 3; end;`;

const TABLE = "key,weight\np,1\nq,\nr,2.5";
const BOOK = { w: TABLE, d: ",q,r\np,1,2\nq,,3", s: "name,value\ntag,b", E: "I,I\np,q\np,r\nq,r" };

function mutated(text, random) {
  const tokens = text.match(/\w+|\s+|:=|[<>]=|\.\.|[^]/g);
  const strangers = [
    "1e308",
    "Infinity",
    "-1",
    "0",
    "{}",
    "'",
    "/*",
    "\0",
    "é",
    "constructor",
    ",",
  ];
  for (let edits = random.integer(1, 2); edits > 0; edits--) {
    const at = random.integer(0, tokens.length - 1);
    const alike = tokens.filter((token) => /\w/.test(token) === /\w/.test(tokens[at]));
    const other = random.pick(random.pick([alike, alike, tokens, strangers]));
    tokens.splice(at, random.pick([0, 1, 1, 1, 3]), ...random.pick([[], [other], [other]]));
  }
  return tokens.join("");
}

function outcomeOf(text, data) {
  try {
    const { model } = readMathProg(text, data);
    JSON.stringify(model, (_, value) => {
      assert.ok(!Number.isNaN(value) && value !== undefined, text);
      return value;
    });
    return "read";
  } catch (error) {
    assert.ok(error instanceof SourceError, `${error.stack}\n${text}\n${JSON.stringify(data)}`);
    assert.doesNotMatch(error.message, /expected ,|\[object|NaN|found undefined/, text);
    assert.ok(error.line >= 1 && error.from >= 0 && error.from <= error.to, text);
    return "refused";
  }
}

function assertBothOutcomes(rounds, attempt) {
  const random = seededRandom(3);
  const outcomes = Array.from({ length: rounds }, () => attempt(random));
  assert.deepEqual([...new Set(outcomes)].sort(), ["read", "refused"]);
}

Deno.test("a damaged model gives a model or an input error", () => {
  const data = { readTable: () => sheet("", TABLE) };
  assert.equal(outcomeOf(SAMPLE, data), "read");
  assertBothOutcomes(1500, (random) => outcomeOf(mutated(SAMPLE, random), data));
});

Deno.test("damaged sheets give a model or an input error", () => {
  const text = SAMPLE.replace(/^table.*/m, "");
  const withSheets = (change) => {
    const sheets = Object.entries(BOOK).map(([name, cells]) => sheet(name, change(cells)));
    return { files: [{ name: "book.xlsx", sheets }] };
  };
  assert.equal(outcomeOf(text, withSheets((cells) => cells)), "read");
  assertBothOutcomes(
    500,
    (random) =>
      outcomeOf(text, withSheets((cells) => random.next() < 0.4 ? mutated(cells, random) : cells)),
  );
});
