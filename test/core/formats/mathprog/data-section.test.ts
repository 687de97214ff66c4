import assert from "node:assert/strict";
import { readMathProg } from "../../../../src-core/formats/mathprog/mod.ts";
import { assertFaults, faultIn, membersOf, valueOf, valuesOf } from "./support.ts";

Deno.test("a set reads the same in every form", () => {
  const forms = [
    ":= (a,1) (a,2) (b,2)",
    "a 1, a,2 b 2",
    ":= (a,*) 1 2 (*,2) b",
    ": 1 2 := a + + b - +",
    "(tr) a := 1 + : a b := 2 + +",
    "(tr) : a b := 1 + - 2 + +",
  ];
  for (const form of forms) {
    assert.equal(membersOf("S", "set S dimen 2;", `data; set S ${form};`), "a,1 a,2 b,2", form);
  }
});

Deno.test("members may be numbers, bare words or quoted texts", () => {
  assert.equal(
    membersOf(
      "S[2,'x']",
      "set S{1..2, {'x'}};",
      `data;
      set S[2,x] := 007 -1.50 1e3 '1e3' 3a São-Paulo "it's" 東京 set end;`,
    ),
    "7 -1.5 1000 '1e3' 3a São-Paulo it's 東京 set end",
  );
});

Deno.test("a parameter reads the same in every form", () => {
  const forms = [
    "param p default 9 := a 1 5, a 2 -6 b,2,0.7",
    "param p default 9 [a,1] 5 [a,2] -6 [b,2] .7",
    "param p default 9 := [a,*] 1 5 2 -6 [*,2] b 7e-1",
    "param p default 9 : 1 2 := a 5 -6 b . 0.7",
    "param p default 9 : 1 := a 5 : 2 := a -6 b 0.7",
    "param p default 9 (tr) : a b := 1 5 . 2 -6 0.7",
    "param default 9 : q, p := a 1 0 5  a 2 . -6  b 1 0 .  b 2 0 0.7",
  ];
  const model = "set I := {'a', 'b'}; param p{I, 1..2}; param q{I, 1..2};";
  for (const form of forms) {
    assert.equal(
      valuesOf("i in I, j in 1..2", "p[i,j]", model, `data; ${form}; end;`),
      "a,1=5 a,2=-6 b,1=9 b,2=0.7",
      form,
    );
  }
});

Deno.test("tables fill the open subscripts of a slice, and tabbing data can define a set", () => {
  const model = "set K dimen 3; param p{1..2, 1..2, 1..2} default 0; param q{K};";
  const data = `data; param p := [*,2,*] : 1 2 := 1 11 12 [2,*,*] (tr) 1 := 2 21;
    param : K : q := 1 2 1 100  1 2 2 200  2 1 2 300;`;
  assert.equal(
    valuesOf("(i,j,k) in K", "p[i,j,k] + q[i,j,k]", model, data),
    "1,2,1=111 1,2,2=212 2,1,2=321",
  );
});

Deno.test("a restriction may refer to other data of the same parameter", () => {
  const model = "param d{i in 1..2, j in 1..2} = d[j,i];";
  assert.equal(valueOf("d[1,2]", model, "data; param d : 1 2 := 1 0 4 2 4 0;"), 4);
  const { message } = faultIn(`${model} c: 0 <= d[1,1]; data; param d : 1 2 := 1 0 4 2 5 0;`);
  assert.match(message, /expected d\[1,2\] to be = 5, found 4/);
});

Deno.test("faults in data are reported where the data are", () => {
  const model = "set I; param cost{I} >= 0; param k := 1; param z default 0;" +
    "c{i in I}: 0 <= cost[i];\ndata;\n";
  assertFaults([
    ["set I := a;\nparam cost := a 1\nb 2;", /^line 5: cost\[b\] does not exist: b is not in "I"/],
    ["set I := a;\nparam cost := a -1;", /^line 4: expected cost\[a\] to be >= 0, found -1/],
    ["param cost := a 1\na 2;", /^line 4: cost\[a\] is given twice; it is also in line 3/],
    ["set I := a b a;", /a is listed twice/],
    ["set I := a;\nset I := b;", /^line 4: the data for I are given twice/],
    ["param cost := a b;", /expected a number for cost\[a\], found "b"/],
    ["param cost := a 1 b;", /expected a value for cost\[b\], found ";"/],
    ["param cost := a 5%;", /found "%"/],
    ["param cots := a 1;", /no parameter "cots"; did you mean "cost"/],
    ["param I := a 1;", /expected the name of a parameter, found the set "I"/],
    ["param k := 2;", /computes "k"/],
    ["param z default 1;", /already has a default/],
    ["param cost : a b := x 1 2;", /a table needs 2 open subscripts/],
    ["param cost := [a,b] 1;", /expected 1 component for "cost", found 2/],
    ["var x;", /expected "set", "param" or "end" in data, found "var"/],
  ].map(([data, message]) => [model + data, message]));
});

const MODEL = "param a; param b; minimize z: 10 * a + b;";
const files = (...texts) => ({ files: texts.map((text, i) => ({ name: `${i}.dat`, text })) });

Deno.test("data files add up, and replace the model's own data with a notice", () => {
  const both = readMathProg(MODEL, files("param a := 1;", "data; param b := 2; end;"));
  assert.deepEqual([both.model.objectives[0].expression.constant, both.notices], [12, []]);
  const { model, notices } = readMathProg(
    `${MODEL} data; param a := 1; param b := 2;`,
    files("param b := 7;"),
  );
  assert.equal(model.objectives[0].expression.constant, 17);
  assert.match(notices.join("\n"), /replace the model's own data for "b".\n.* still gives "a"/);
});

Deno.test("a fault in a data file names the file", () => {
  const text = "param a := 1;\nparam b := two;";
  const { file, line, from, to, message } = faultIn(MODEL, files(text));
  assert.deepEqual([file, line, text.slice(from, to)], ["0.dat", 2, "two"]);
  assert.match(message, /^0\.dat, line 2: expected a number/);
  const twice = faultIn(MODEL, files("param a := 1;", "param a := 1;"));
  assert.match(twice.message, /^1\.dat, line 1: .* given twice; they are also in line 1 of 0\.dat/);
  assert.match(faultIn(MODEL, files("# nothing")).message, /^0\.dat.*found none/);
});
