import assert from "node:assert/strict";
import { seededRandom } from "../../../support/random-models.ts";
import { membersOf, valueOf, valuesOf } from "./support.ts";

function assertValues(cases, before = "") {
  for (const [text, value] of Object.entries(cases)) {
    assert.equal(valueOf(text, before), value, text);
  }
}

function assertConditions(cases) {
  for (const [text, holds] of Object.entries(cases)) {
    assert.equal(valueOf(`if ${text} then 1 else 0`), Number(holds), text);
  }
}

Deno.test("operators bind as in GNU MathProg", () => {
  assertValues({
    "2 + 3 * 4 - 5": 9,
    "-2^2": -4,
    "2^3**2": 512,
    "2^-1*4": 2,
    "24 / 4 / 2": 3,
    "10 - 3 - 2": 5,
    "3 - 5 less 1 + 2": 2,
    "2 * 7 mod 4 * 3": 6,
    "sum{i in 1..3} i + 1": 7,
    "sum{i in 1..3} i * 2": 12,
    "60 / sum{i in 1..3} i * 2": 5,
    "prod{i in 1..3} i^2 - 1": 35,
    "2 * if 0 then 1 else 2 + 3": 10,
    "if 1 then if 0 then 1 else 2": 2,
    "if 0 then 5": 0,
    "1 + 2 & 3 * 2": 36,
  });
});

Deno.test("div truncates, and mod takes the sign of the divisor", () => {
  assertValues({
    "7 div 2": 3,
    "-7 div 2": -3,
    "-7 mod 3": 2,
    "7 mod -3": -2,
    "-7 mod -3": -1,
    "7 mod 0": 7,
    "5.5 mod 2": 1.5,
  });
});

Deno.test("the built-in functions give their textbook values", () => {
  assertValues({
    "abs(-2) + ceil(1.2) + floor(-1.2)": 2,
    "round(2.5) + round(-2.5)": 1,
    "round(1234.567, 2)": 1234.57,
    "round(1250, -2)": 1300,
    "trunc(-1.789, 1)": -1.7,
    "min(3, 1, 2) + max(3, 7)": 8,
    "min{i in 2..4} i + max{i in 2..4} i": 6,
    "sum{i in {}} i + prod{i in 1..0} i": 1,
    "sqrt(16) + log10(1000) + log(exp(2))": 9,
    "sin(0) + cos(0) + tan(0)": 1,
    "atan(1)": Math.PI / 4,
    "atan(0, -1)": Math.PI,
    "card({1..3} cross {'a', 'b'})": 6,
    "length('it''s') + length(12.5)": 8,
    "substr('a123', 2) + substr('4567', 2, 2)": 179,
    "str2time('14 Feb 2009 00:31:30 +01:00', '%d %b %Y %H:%M:%S %z')": 1234567890,
  });
  assertConditions({
    "time2str(1234567890, '%a %F %T %j %I%p') = 'Fri 2009-02-13 23:31:30 044 11PM'": true,
    "time2str(str2time('2021-01-03', '%Y-%m-%d'), '%G-W%V-%u %U %W') = '2020-W53-7 01 00'": true,
    "1/3 & '|' & 1e-5 & '|' & 1e20 = '0.333333333333333|1e-05|1e+20'": true,
  });
});

Deno.test("conditions compare, combine and quantify", () => {
  assertConditions({
    "1 < 2 and 2 <= 2 && 3 <> 4 and 3 != 4 and 2 == 2": true,
    "0 <-1": false,
    "1 or 0 and 0": true,
    "not 1 = 2": true,
    "!1 || 0": false,
    "'1' = 1": false,
    "99 < 'a' and 'B' < 'a' and '10' < '9'": true,
    "2 in 1..3 and 4 not in 1..3 and 2.5 !in 1..3": true,
    "(1, 'a') in {1, 2} cross {'a'}": true,
    "{1, 2} within 1..3 and {1, 4} not within 1..3": true,
    "forall{i in 1..3} i > 0 and i < 3": false,
    "exists{i in 1..3} i > 5 or 1": true,
    "exists{i in 1..1e12} i = 3": true,
    "0 and 1 / 0": false,
  });
});

Deno.test("sets keep the order in which they are made", () => {
  const cases = {
    "10..1 by -4": "10 6 2",
    "3..1": "",
    "{3, 1} union {2, 1}": "3 1 2",
    "1..5 diff {2, 4} union {2}": "1 3 5 2",
    "{1, 2} symdiff {3, 2}": "1 3",
    "{9} union 1..5 inter {4, 2}": "9 2 4",
    "{1, 2} cross {'a', 'b'}": "1,a 1,b 2,a 2,b",
    "i in 1..3, j in i..3: i + j <> 4": "1,1 1,2 2,3 3,3",
    "setof{i in 1..5} i mod 3": "1 2 0",
    "setof{i in 1..2} (i, 'k' & i)": "1,k1 2,k2",
    "i in 1..2, (i + 1, j) in {(2, 'a'), (3, 'b'), (2, 'c')}": "1,a 1,c 2,b",
    "i in 1..2, (j, k) in {(5, 2), (6, 1), (7, 2)}: k = i and j < 7": "1,6,1 2,5,2",
    "if 0 then {(1, 2)} else {}": "",
  };
  for (const [set, members] of Object.entries(cases)) assert.equal(membersOf(set), members, set);
});

Deno.test("sets may be indexed, recursive and defaulted", () => {
  const before = `set E dimen 2 default {(1, 2), (2, 3), (3, 4), (9, 1)};
    set R{k in 0..3} := if k = 0 then {1} else R[k - 1] union setof{i in R[k - 1], (i, j) in E} j;`;
  assert.equal(membersOf("R[2]", before), "1 2 3");
});

Deno.test("a remembered total follows the indices that it depends on", () => {
  const before = "param f{n in 0..6} := if n = 0 then 1 else sum{k in 0..n-1} f[k] * f[n-1-k];";
  assert.equal(valueOf("f[6]", before), 132);
  assert.equal(
    valuesOf("i in 1..2, j in 1..2", "10 * sum{k in 1..i} k + card({k in 1..5: k > j})", ""),
    "1,1=14 1,2=13 2,1=34 2,2=33",
  );
});

Deno.test("recursion may run far deeper than the stack, in either direction", () => {
  const total = "param t{i in 1..30000} := i + (if i < 30000 then t[i + 1] + zero[i]);";
  assert.equal(valueOf("t[1]", `param zero{1..30000} default 0; ${total}`), 30000 * 30001 / 2);
  const chain = Array.from({ length: 3000 }, (_, i) => `param p${i + 1} := p${i} + 1;`).join("");
  assert.equal(valueOf("p3000", `param p0 := 0; ${chain}`), 3000);
});

Deno.test("decimals and simple ratios are computed as on paper", () => {
  assertValues({
    "0.1 + 0.2": 0.3,
    "19.99 * 3": 59.97,
    "1.1 * 1.1 - 1.21": 0,
    "1.1^2": 1.21,
    "0.3 / 0.1": 3,
    "0.3 mod 0.1": 0,
    "0.7 div 0.1": 7,
    "floor(0.29 * 100)": 29,
    "round(1.005, 2)": 1.01,
    "sqrt(0.09) - 0.3": 0,
    "10^-5": 0.00001,
    "sum{i in 1..1000} 0.1": 100,
    "sum{i in 1..10} 1/7 - 10/7": 0,
    "1/49 * 49": 1,
    "3 * 0.333333333333333": 1,
    "1234567890123.45 - 1234567890123.44": 0.01,
    "1e-30 + 2e-30 - 3e-30": 0,
    "sqrt(2) * sqrt(3)": Math.sqrt(2) * Math.sqrt(3),
  });
  assert.equal(membersOf("0..0.7 by 0.1"), "0 0.1 0.2 0.3 0.4 0.5 0.6 0.7");
  assertConditions({ "0.3 in 0..1 by 0.1": true, "0.35 in 0..1 by 0.1": false });
});

Deno.test("random sums of products of prices equal the sums in whole numbers", () => {
  const random = seededRandom(1);
  for (let round = 0; round < 200; round++) {
    const pairs = Array.from(
      { length: 8 },
      () => [random.integer(-999_999, 999_999), random.integer(-9999, 9999)],
    );
    const text = pairs.map(([cents, parts]) => `(${cents / 100}) * (${parts / 1000})`).join(" + ");
    const exact = pairs.reduce((sum, [cents, parts]) => sum + cents * parts, 0);
    assert.equal(valueOf(text), Number(`${exact}e-5`), text);
  }
});

Deno.test("random numbers are those of glpsol 5.0, and a parameter keeps its draw", () => {
  const before = "param a{1..3} := round(Uniform(2, 7), 5);";
  assert.equal(
    valuesOf("k in 1..2, i in 1..3", "a[i]", before),
    "1,1=2.64156 1,2=2.04798 1,3=2.14843 2,1=2.64156 2,2=2.04798 2,3=2.14843",
  );
  assert.equal(valueOf("sum{i in 1..200} Irand224()"), 1700043320);
  assert.equal(valueOf("round(sum{i in 1..5} Normal(1, 2), 6)"), 0.748141);
});
