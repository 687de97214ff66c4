import assert from "node:assert/strict";
import { assertFaults, faultIn } from "./support.ts";

Deno.test("an error has its line, its reason and the offsets of the text at fault", () => {
  const text = "param cost := 1;\nvar x;\nminimize z: cots * x;";
  const { line, reason, from, to, file, name } = faultIn(text);
  assert.deepEqual([line, text.slice(from, to), file, name], [3, "cots", undefined, "InputError"]);
  assert.equal(reason, '"cots" is not declared; did you mean "cost"?');
});

Deno.test("a missing semicolon is reported on the line that lacks it", () => {
  assertFaults([
    ["set I\n\n# plants\nparam a;", /^line 1: a semicolon is missing.*after "I", found "param"/],
    ["var x;\nminimize z: 2 * x\nlimit: x <= 1;", /^line 2: a semicolon is missing/],
    ["var x >= 0\ns.t. c: x <= 1;", /^line 1: a semicolon is missing/],
    ["var x;\nc: x <= 1\n", /^line 2: a semicolon is missing.*the end of the file/],
    ["set I; set J;\ndata;\nset I := a b\nset J := c;", /^line 3: a semicolon is missing/],
    ["param a; param b;\ndata;\nparam a := 1\nparam b := 2;", /^line 3: a semicolon is missing/],
    ["set I;\ndata;\nset I := a b\nend;", /^line 3: a semicolon is missing/],
  ]);
});

Deno.test("a syntax error says what was expected and what was found", () => {
  assertFaults([
    ["var x;\noption solver highs;", /^line 2: .*"option" is AMPL but not MathProg/],
    ["set WEEKS ordered;", /"ordered" is AMPL but not MathProg/],
    ["var x; data diet.dat;", /found "diet"; a data file is given beside the model/],
    ["parm a;", /expected a statement.*did you mean "param"/],
    ["var x;\nmaximise z: x;", /^line 2: .*did you mean "maximize"/],
    ["var x; c: 2x <= 1;", /found "x"; write "\*" to multiply/],
    ["var x; c: x + <= 1;", /expected an expression, found "<="/],
    ["var x; c: x + 1;", /expected an operator or "<=", ">=", "=", found ";"/],
    ["var x; c: (x + 1 <= 1;", /expected an operator or "\)", found ";"/],
    ["var x; minimize z x;", /expected ":", found "x"/],
    ["var in;", /expected a name, found "in", which is a reserved word/],
    ["var x binray;", /found "binray"; did you mean "binary"/],
    ["set S = 1..3;", /write ":=" to give a value/],
    ["param p := if 1 2;", /"then", found "2"/],
    ["param p := 'open;\n", /^line 1: expected a closing '/],
    ["var x;\n/* open\n\n", /^line 2: expected "\*\/"/],
    ["param p := 1 /* open\n\n", /^line 1: expected "\*\/"/],
    ["$", /expected a statement, found "\$"/],
  ]);
});

Deno.test("names, types and dimensions are checked, even while data are missing", () => {
  assertFaults([
    ["set I; var x{I}; a{i in I}: x[i] <= 1; b: y <= 1;", /"y" is not declared/],
    ["c: x <= 1; var x;", /"x" is used before it is declared/],
    ["var x;\nparam x;", /^line 2: "x" is already the variable of line 1/],
    ["var x{1..2}; c: x <= 1;", /expected 1 subscript for "x", found 0/],
    ["var x{1..2}; c: x(1) <= 1;", /subscripts go in square brackets/],
    ["param p := sqr(2);", /did you mean "sqrt"/],
    ["param p := round(1, 2, 3);", /expected at most 2 arguments for round, found 3/],
    ["var x; param p := 2 * x;", /expected a number, found "2 \* x", which is an expression with/],
    ["var x; c: floor(x) <= 1;", /expected a number, found "x"/],
    ["var x; c: x mod 2 <= 1;", /expected a number, found "x"/],
    ["var x; c: (if x > 0 then 1) <= 1;", /found "x", which is an expression with variables/],
    ["var x; c: (1 < 2) * x <= 1;", /which is a condition; write "if … then 1 else 0"/],
    ["var x; c: x < 1;", /expected "<=", ">=" or "=", found "<"/],
    ["var x; c: 0 <= x >= 1;", /expected "<=" twice or ">=" twice/],
    ["var x; c: x <= 2 * x <= 1;", /a number at each end/],
    ["var x >= 0, = 1;", /"= 1" cannot be combined with ">= 0"/],
    ["var x; c: x <= x.val;", /there is no solution yet/],
    ["var x; minimize z: x; c: z <= 1;", /found the objective "z"/],
    ["set E dimen 2; var x{i in E};", /members have 1 component, found "E", whose members have 2/],
    ["set I; c{i in I}: sum{i in I} i <= 1;", /a new name for an index, found "i"/],
    ["var x; solve;\nc: x <= 1;", /^line 2: a constraint cannot follow the "solve" of line 1/],
    ["solve; var x;", /a variable cannot follow/],
    ["var x; solve; minimize z: x;", /an objective cannot follow/],
  ]);
});

Deno.test("a fault in evaluation gives the values of the indices", () => {
  assertFaults([
    [
      "var x{1..3}; c{i in 1..3, s in {'a'}}: x[i + 1] <= 1;",
      /x\[4\] does not exist: 4 is not in "1..3" \(where i = 3, s = a\)/,
    ],
    ["var x{i in 1..3: i > 1}; c: x[1] <= 1;", /x\[1\] does not exist: "i > 1" does not hold/],
    ["var x{{'Berlin'}}; c: x['Berln'] <= 1;", /did you mean "Berlin"/],
    [
      "param p{i in 0..1} := 1 / i;\nc: 0 <= p[0];",
      /^line 1: "1 \/ i" divides by zero \(where i = 0/,
    ],
    ["var x; c: x / 0 <= 1;", /divides by zero/],
    ["check{i in 1..5}: i < 4;", /the check "i < 4" fails \(where i = 4\)/],
    ["for{i in 1..5} { printf 'a'; check i < 2; }", /fails \(where i = 2\)/],
    ["param p{1..2}; c: 0 <= p[2];", /no value is given for p\[2\]/],
    ["param n = 5; c: 0 <= n;", /":=" gives one/],
    ["set I; c{I}: 0 <= 1;", /no data are given for the set I/],
    ["param p integer := 1.5; c: 0 <= p;", /expected p to be a whole number, found 1.5/],
    ["param p binary default 2; c: 0 <= p;", /expected p to be 0 or 1, found 2/],
    ["param p{i in 1..2} > i := 2; c: 0 <= p[2];", /expected p\[2\] to be > 2, found 2/],
    ["param p symbolic in {'a'} := 'b'; check p = 'b';", /to be in "{'a'}", found b/],
    ["set S within 1..2 := {3}; c{S}: 0 <= 1;", /S holds 3, which is not within "1..2"/],
    ["c{{1, 2, 1}}: 0 <= 1;", /lists 1 twice/],
    ["c{i in {'a'}}: 0 <= i;", /expected a number, found the text "a"/],
    ["c: 0 <= min{i in {}} i;", /the min of an empty set/],
    ["c{1..2 by 0}: 0 <= 1;", /a step other than 0/],
    ["c: 0 <= substr('abc', 3, 2);", /has no characters 3 to 4/],
    ["c: 0 <= str2time('02-30', '%m-%d');", /is not a time/],
    ["c: 0 <= gmtime();", /gmtime\(\) would change the model/],
    ["param p{i in 0..6} := p[(i + 1) mod 7]; c: 0 <= p[0];", /defined in terms of itself/],
    ["param p{i in 0..999} := if i then p[i-1] + Uniform01(); c: 0 <= p[999];", /random numbers/],
  ]);
});

Deno.test("undefined, overflowing and extreme numbers are refused", () => {
  assertFaults([
    ["c: 0 <= log(0);", /log\(0\) is undefined/],
    ["c: 0 <= sqrt(-1);", /sqrt\(-1\) is undefined/],
    ["c: 0 <= (-8)^(1/3);", /is undefined/],
    ["c: 0 <= Infinity - Infinity;", /is undefined/],
    ["var x; c: x + Infinity <= Infinity;", /the constant in c is undefined/],
    ["var x; c: 0 * (x + Infinity) <= 1;", /undefined/],
    ["c: 0 <= exp(1000);", /too large/],
    ["c: 0 <= 1e200 * 1e200;", /too large/],
    ["c: 0 <= 1e999;", /outside the range/],
    ["var x; c: 1e-999 * x <= 1;", /outside the range/],
    ["var x; c: 1e-60 * 1e-60 * x <= 1;", /outside the range/],
    ["var x; c: 1e60 * 1e60 * x <= 1;", /c has an unusable number: .* outside the range/],
    ["var x; c: Infinity * x <= 1;", /not finite/],
    ["var x; minimize z: x + Infinity;", /not finite/],
    ["var x >= Infinity; c: x <= 1;", /x is required to be infinite/],
    ["var x; c: x >= 1e30;", /c is required to be infinite/],
  ]);
});

Deno.test("a model past a limit is refused", () => {
  const chain = Array.from({ length: 9000 }, (_, i) => `var x${i + 1} >= x${i}.lb;`).join("");
  assertFaults([
    ["\nvar x{1..1e12};", /^line 2: .*limit of 5,000,000 members/],
    ["var x; minimize z: sum{i in 1..1e12} x;", /steps of evaluation/],
    ["var x; c{i in 1..1e12: i < 3}: x >= i;", /steps of evaluation/],
    ["set S := {1..1e6} cross {1..1e6}; var x{S};", /members/],
    ["check card({1..1e6} cross {1..1e6} union {(0, 0)});", /members/],
    ["var x; c{1..3e6}: x >= 0;", /2,000,000 constraints/],
    ["var x; minimize z{1..33}: x;", /32 objectives/],
    [
      "param s{i in 0..99} symbolic := if i then s[i-1] & s[i-1] else 'a'; check s[99];",
      /characters/,
    ],
    [`set S := ${Array(21).fill("{1}").join(" cross ")};`, /21 components; the limit is 20/],
    [`param p := ${"(".repeat(300)}1${")".repeat(300)};`, /nested deeper/],
    [`param p := ${"(".repeat(20_000)}1${")".repeat(20_000)};`, /nested deeper/],
    [`param p := ${"-".repeat(20_000)}1;`, /nested deeper/],
    [`param p := ${"if 0 then 1 else ".repeat(5000)}1;`, /nested deeper/],
    [`var x0 >= 0; ${chain} c: x9000 >= 0;`, /nested deeper/],
    [" ".repeat(16_000_001), /characters outside its data section/],
  ]);
});
