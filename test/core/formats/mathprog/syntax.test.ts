import { classHighlighter, highlightTree } from "@lezer/highlight";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { generateParser, SYNTAX_FOLDER } from "../../../../build/grammar.ts";
import { Scanner } from "../../../../src-core/formats/mathprog/data/scanner.ts";
import { Source } from "../../../../src-core/formats/mathprog/source.ts";
import { highlighting } from "../../../../src-core/formats/mathprog/syntax/highlighting.ts";
import {
  dataParser,
  declarations,
  FUNCTIONS,
  parser,
} from "../../../../src-core/formats/mathprog/syntax/mod.ts";
import { faultIn, read } from "./support.ts";

const DATA = `data; # a remark
set A := (1, 'it''s') (-2.5e3, "b;c") set-up /* ; */ 1a;
param p default . := [*, Zürich] : +1 .5 := end 1 2;
end;`;

Deno.test("the committed parser is what the grammar generates", () => {
  for (const [name, text] of Object.entries(generateParser())) {
    const committed = readFileSync(new URL(name, SYNTAX_FOLDER), "utf8").replaceAll("\r\n", "\n");
    assert.ok(committed === text, `${name} is out of date: deno run -A build/grammar.ts`);
  }
});

Deno.test("the editor's parser and the compiler's scanner cut data into the same tokens", () => {
  const scanned = [];
  for (const tokens = new Scanner(new Source(DATA), undefined, 0); tokens.kind !== "end";) {
    scanned.push(DATA.slice(tokens.from, tokens.to));
    tokens.advance();
  }
  for (const each of [parser, dataParser]) {
    const leaves = [];
    each.configure({ strict: true }).parse(DATA).iterate({
      enter({ node, type, from, to }) {
        if (!node.firstChild && !type.isSkipped) leaves.push(DATA.slice(from, to));
      },
    });
    assert.deepEqual(leaves, scanned);
  }
});

Deno.test("declarations are found in an unfinished model", () => {
  const text = "set I;\nparam c{I} >= ;\nvar x{I};\ns.t. cap: x[1] <= 1;\nminimize z: 2 * ;\nco";
  assert.deepEqual(
    declarations(parser.parse(text), text).map(({ kind, name }) => `${kind} ${name}`),
    ["set I", "param c", "var x", "constraint cap", "objective z"],
  );
});

Deno.test("a word is highlighted by its role", () => {
  const text = "var sum integer; # n\nminimize z: sum{i in 1..2} abs(sum);\ndata; set S := 'a' 3;";
  const styled = [];
  highlightTree(
    parser.configure({ props: [highlighting] }).parse(text),
    classHighlighter,
    (from, to, style) => styled.push(`${text.slice(from, to)} ${style.replaceAll("tok-", "")}`),
  );
  const expected = [
    "var keyword",
    "sum variableName definition",
    "sum keyword",
    "sum variableName",
  ];
  for (const token of [...expected, "# n comment", "set keyword", "'a' string", "3 number"]) {
    assert.ok(styled.includes(token), `${token} is not among ${styled}`);
  }
});

Deno.test("every function that is offered for completion exists", () => {
  for (const name of FUNCTIONS) {
    assert.doesNotMatch(
      faultIn(`param p := ${name}({1}, {1}, {1}, {1});`).reason,
      /not a function/,
    );
  }
});

Deno.test("only operators are reserved words", () => {
  const { constraints } = read(`var end; var sum; var min{1..1}; param default default 2; var s;
    subject: end + sum + default * min[1] <= s;
    subject /* */ to data: sum # a remark
      {i in 1..2} sum >= 1;
    subj to t: s >= 0;`);
  assert.deepEqual(constraints, [
    "subject: 1 end + 1 sum + 2 min[1] + -1 s in [-inf, 0]",
    "data: 2 sum in [1, inf]",
    "t: 1 s in [0, inf]",
  ]);
});

Deno.test("a written-out sum may have any number of terms", () => {
  const terms = Array.from({ length: 5000 }, (_, i) => `${i % 2 ? "-" : "+"} ${i} * x`).join(" ");
  assert.deepEqual(read(`var x; c: 0 ${terms} <= 1;`).constraints, ["c: -2500 x in [-inf, 1]"]);
});
