// Measures how long reading a model takes, and how much memory, each case in a process of its own.
//   deno run -A test/bench/mathprog.ts [--only PATTERN]
// The models are made up. A million nonzeros must take under 5 s and 1 GB.
import { spawnSync } from "node:child_process";
import process from "node:process";
import { parseArgs } from "node:util";
import { readModel } from "../../src-core/formats/read-model.ts";
import { variablesOf } from "../../src-core/model/expression.ts";

const SIZES = [250_000, 500_000, 1_000_000];
const TARGET = { seconds: 5, megabytes: 1024 };

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i + 1)).join("\n");
const price = (i, j) => ((i * 7919 + j * 104_729) % 99_991 + 1) / 100;
const shortRowTerm = (n, i, j) => [`+${(i + j) % 97 + 1}`, (10 * i + j) * 7919 % (n / 20) + 1];

/** Each makes a model with about `n` nonzeros in its constraints. */
const MODELS = {
  "computed, dense": (n) => `
    param a{i in 1..${n / 1000}, j in 1..1000} := (i * j mod 97 + 1) * 0.37 + i / 8;
    var x{1..1000} binary;
    maximize z: sum{j in 1..1000} x[j];
    row{i in 1..${n / 1000}}: sum{j in 1..1000} a[i,j] * x[j] <= 1000.5;`,
  "computed, distances": (n) => `
    set I := 1..${n / 2000}; set J := 1..1000;
    param d{i in I, j in J} := sqrt((sin(i) - cos(j))^2 + (cos(i) - sin(j))^2);
    var x{I, J} >= 0;
    minimize cost: sum{i in I, j in J} 1.19 * d[i,j] * x[i,j];
    supply{i in I}: sum{j in J} x[i,j] <= 10;
    demand{j in J}: sum{i in I} x[i,j] >= 1;`,
  "computed, one term a row": (n) => `
    var x{1..${n}} >= 0;
    minimize z: x[1];
    row{i in 1..${n}}: 2 * x[i] >= i / 10;`,
  "data, matrix": (n) => `
    param a{1..${n / 1000}, 1..1000}; var x{1..1000} binary;
    maximize z: sum{j in 1..1000} x[j];
    row{i in 1..${n / 1000}}: sum{j in 1..1000} a[i,j] * x[j] <= 1000;
    data; param a : ${lines(1000, (j) => j)} :=
    ${lines(n / 1000, (i) => `${i} ${lines(1000, (j) => price(i, j))}`)};`,
  "data, sparse with names": (n) => `
    set E dimen 2; param a{E} > 0;
    set ROWS := setof{(i,j) in E} i; set COLUMNS := setof{(i,j) in E} j;
    var x{COLUMNS} >= 0;
    maximize z: sum{j in COLUMNS} x[j];
    row{i in ROWS}: sum{(i,j) in E} a[i,j] * x[j] <= 1000;
    data; param : E : a :=
    ${lines(n, (k) => `r${Math.ceil(k / 10)} c${k * 7919 % (n / 10)} ${price(k, 1)}`)};`,
  "data, network": (n) => `
    set V := 1..${n / 20}; set E within V cross V; param cost{E};
    var flow{E} >= 0;
    minimize z: sum{(i,j) in E} cost[i,j] * flow[i,j];
    balance{v in V}: sum{(i,j) in E: j = v} flow[i,j] = sum{(v,j) in E} flow[v,j];
    data; param : E : cost :=
    ${
    lines(n / 2, (k) => {
      const from = Math.ceil(k / 10);
      return `${from} ${(from + 37 * (k % 10)) % (n / 20) + 1} ${price(k, 2)}`;
    })
  };`,
  "written out": (n) => `
    ${lines(1000, (j) => `var x${j} >= 0;`)}
    maximize z: x1;
    ${lines(n / 1000, (i) => `r${i}: ${lines(1000, (j) => `+${price(i, j)}*x${j}`)} <= 9;`)}`,
  "written out, short rows": (n) => `
    ${lines(n / 20, (j) => `var x${j} >= 0;`)}
    maximize z: x1;
    ${
    lines(n / 10, (i) => {
      const term = (j) => shortRowTerm(n, i, j).join("*x");
      return `r${i}: ${lines(10, term)} <= 9;`;
    })
  }`,
  "written out, one row": (n) => `
    var x{1..${n}} >= 0;
    maximize z: x[1];
    row: ${lines(n, (j) => `+${j % 9 + 1}*x[${j}]`)} <= 9;`,
};

/** The shape that is hardest for MathProg, in the other formats. */
const OTHER_FORMATS = {
  "short rows.lp": (n) =>
    `Maximize\n z: x1\nSubject To\n${
      lines(n / 10, (i) => ` r${i}: ${lines(10, (j) => shortRowTerm(n, i, j).join(" x"))} <= 9`)
    }\nEnd\n`,
  "short rows.mps": (n) => {
    const columns = Array.from({ length: n / 20 }, () => []);
    for (let i = 1; i <= n / 10; i++) {
      for (let j = 1; j <= 10; j++) {
        const [coefficient, column] = shortRowTerm(n, i, j);
        columns[column - 1].push(` x${column} r${i} ${coefficient}`);
      }
    }
    return `NAME\nROWS\n N z\n${lines(n / 10, (i) => ` L r${i}`)}\nCOLUMNS\n x1 z 1\n${
      columns.flat().join("\n")
    }\nRHS\n${lines(n / 10, (i) => ` B r${i} 9`)}\nENDATA\n`;
  },
};

/** All are past a limit. */
const MONSTERS = [
  "var x{1..1e12};",
  "var x; minimize z: sum{i in 1..1e12} x;",
  "set S := {1..1e6} cross {1..1e6}; var x{S};",
  "var x; c{i in 1..1e12: i < 3}: x >= i;",
  "var x; c{i in 1..1e6, j in 1..1e6}: x >= i;",
  "var x; c{i in 1..1e6, j in i..1e6: i + j < 0}: x >= i;",
  "var x; c: x >= sum{i in 1..1e6} sum{j in 1..1e6} i * j;",
  "var x; c: x >= sum{i in 1..1e6} sum{j in 1..1e6} sqrt(i) / (j + 0.1);",
  "var x{1..1e6}; c{i in 1..1e6}: sum{j in 1..1e6} x[j] >= i;",
  "var x{i in 1..1e6, j in i..1e6}; c: sum{i in 1..1e6, j in i..1e6} x[i,j] >= 1;",
  "var x{1..1e3}; c{k in 1..1e6}: sum{i in 1..1e3, j in 1..1e3} x[i] * x[j] >= k;",
  "var x; c{i in 1..1e6, j in i..1e6}: x >= j;",
  "var x; c: x >= card(setof{i in 1..1e6, j in i..1e6} (i,j));",
  "var x; c: x >= card(setof{i in 1..1e6, j in i..1e6} (i & '-' & j));",
  "set S{i in 1..1e6} := {j in 1..1e6: j > i}; var x; c: x >= sum{i in 1..1e6} card(S[i]);",
  "param p{i in 1..1e6, j in 1..1e6} := i + j; var x; c: x >= sum{i in 1..1e6, j in i..1e6} p[i,j];",
  "param f{i in 1..1e12} := f[i + 1]; var x >= f[1]; c: x >= 0;",
  "param s{i in 0..99} symbolic := if i then s[i-1] & s[i-1] else 'a'; check length(s[99]);",
];

const { values: flags } = parseArgs({
  options: { only: { type: "string", default: "" }, child: { type: "string" } },
});

function measure([name, size]) {
  const text = size ? (MODELS[name] ?? OTHER_FORMATS[name])(size) : name;
  const [start, usage] = [performance.now(), process.cpuUsage()];
  let outcome;
  try {
    const { model } = readModel(text, name in OTHER_FORMATS ? name : "made-up.mod");
    outcome = model;
  } catch (error) {
    if (error.name !== "InputError") throw error;
    outcome = error.reason;
  }
  const seconds = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(usage);
  const nonzeros = outcome.constraints
    ?.reduce((sum, row) => sum + variablesOf(row.expression).length, 0);
  const megabytes = process.resourceUsage().maxRSS / 1024;
  const refusal = nonzeros === undefined ? outcome : undefined;
  return { seconds, processor: (user + system) / 1e6, megabytes, nonzeros, refusal };
}

function inChild(...job) {
  const script = ["run", "-A", "--no-check", import.meta.filename, "--child", JSON.stringify(job)];
  const { stdout, stderr, status } = spawnSync(process.execPath, script, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${job}: ${stderr}`);
  const result = JSON.parse(stdout);
  const figures =
    `${result.seconds.toFixed(2).padStart(6)} s (processor ${
      result.processor.toFixed(2).padStart(5)
    } s)` +
    `${result.megabytes.toFixed(0).padStart(6)} MB`;
  return { ...result, figures };
}

if (flags.child) console.log(JSON.stringify(measure(JSON.parse(flags.child))));
else {
  let misses = 0;
  for (
    const name of Object.keys({ ...MODELS, ...OTHER_FORMATS }).filter((name) =>
      name.match(flags.only)
    )
  ) {
    for (const size of SIZES) {
      const { figures, seconds, megabytes, nonzeros, refusal } = inChild(name, size);
      const isMiss = refusal !== undefined || seconds > TARGET.seconds ||
        megabytes > TARGET.megabytes;
      misses += Number(isMiss);
      console.log(
        `${figures}  ${name}: ${refusal ?? `${nonzeros} nonzeros`}${isMiss ? "  MISS" : ""}`,
      );
    }
  }
  for (const text of "refused".match(flags.only) ? MONSTERS : []) {
    const { figures, refusal } = inChild(text);
    misses += Number(refusal === undefined);
    console.log(
      `${figures}  ${text}\n${" ".repeat(figures.length + 2)}${refusal ?? "MISS: it was accepted"}`,
    );
  }
  process.exit(misses > 0 ? 1 : 0);
}
