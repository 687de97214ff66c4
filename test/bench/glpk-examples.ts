// Compares the MathProg reader with glpsol, which must be installed.
//   deno run -A test/bench/glpk-examples.ts FOLDER [--only PATTERN] [--time-limit SECONDS]
// Every .mod file below FOLDER is expanded by both and compared row by row. Those with an objective
// are then solved by both, unless the time limit is 0. glpsol runs in a temporary copy.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { readMathProg } from "../../src-core/formats/mathprog/mod.ts";
import { decodeText, InputError } from "../../src-core/mod.ts";
import { readCsv } from "../../src-core/tables/csv.ts";

const LAUNCHER = new URL("../../bin/frontier.js", import.meta.url).pathname;

const { values: flags, positionals: [folder] } = parseArgs({
  allowPositionals: true,
  options: {
    "only": { type: "string", default: "" },
    "time-limit": { type: "string", default: "60" },
  },
});
const seconds = flags["time-limit"];

const isNear = (a, b, tolerance) =>
  a === b || Math.abs(a - b) <= tolerance * Math.max(1, Math.min(Math.abs(a), Math.abs(b)));

/** The two programs quote subscripts differently, and glpsol writes 15 digits. */
const plain = (name) =>
  name.replaceAll("'", "").replace(
    /(?<=[[,])-?[\d.]+(e[+-]?\d+)?(?=[,\]])/g,
    (number) => String(Number(Number(number).toPrecision(15))),
  );

/** GLPK's own plain format. */
function parseGlp(text) {
  const range = ([type, first, second]) => ({
    lower: "lds".includes(type) ? Number(first) : -Infinity,
    upper: type === "d" ? Number(second) : "us".includes(type) ? Number(first) : Infinity,
  });
  const [, kind, sense, rowCount, columnCount] = /^p (\w+) (\w+) (\d+) (\d+)/m.exec(text);
  const isMip = kind === "mip";
  const binary = { lower: 0, upper: 1, integer: true };
  const rows = Array.from({ length: +rowCount + 1 }, () => ({ lower: 0, upper: 0, terms: [] }));
  const columns = Array.from(
    { length: +columnCount + 1 },
    () => isMip ? { ...binary } : { lower: 0, upper: Infinity, integer: false },
  );
  for (const line of text.split("\n")) {
    const [code, first, ...rest] = line.split(" ");
    if (code === "i") Object.assign(rows[first], range(rest));
    else if (code === "a") rows[first].terms.push([Number(rest[0]), Number(rest[1])]);
    else if (code === "j" && !isMip) Object.assign(columns[first], range(rest));
    else if (code === "j" && rest[0] !== "b") {
      Object.assign(columns[first], range(rest.slice(1)), { integer: rest[0] === "i" });
    } else if (code === "n" && "ij".includes(first)) {
      (first === "i" ? rows : columns)[rest[0]].name = plain(rest.slice(1).join(" "));
    }
  }
  return { sense, objective: rows[0], rows: rows.slice(1), columns };
}

/** The first difference, if any. */
function difference({ variables, constraints, objectives }, { sense, objective, rows, columns }) {
  const sameRange = (a, b) => isNear(a.lower, b.lower, 1e-12) && isNear(a.upper, b.upper, 1e-12);
  const indices = new Map(variables.map(({ name }, j) => [plain(name), j]));
  if (variables.length !== columns.length - 1) return "the number of variables";
  for (const column of columns.slice(1)) {
    const variable = variables[column.index = indices.get(column.name)];
    if (variable?.integer !== column.integer || !sameRange(variable, column)) return column.name;
  }
  const sameTerms = ({ indices, coefficients }, terms) => {
    const ours = new Map(indices.map((j, k) => [j, coefficients[k]]));
    return ours.size === terms.length &&
      terms.every(([j, value]) => isNear(ours.get(columns[j].index), value, 1e-12));
  };
  // glpsol keeps every objective as a free row.
  const named = new Map([...objectives, ...constraints].map((row) => [plain(row.name), row]));
  if (named.size !== rows.length) return "the number of rows";
  for (const row of rows) {
    const ours = named.get(row.name);
    if (!ours || !sameTerms(ours.expression, row.terms)) return row.name;
    if (!ours.sense && !sameRange(ours, row)) return `the bounds of ${row.name}`;
  }
  if (objectives.length === 0) return undefined;
  const constant = objective.terms.find(([j]) => j === 0)?.[1] ?? 0;
  const [first] = objectives;
  const isSame = first.sense === sense && isNear(first.expression.constant, constant, 1e-12);
  return isSame ? undefined : "the objective";
}

function compareOptima(cwd, file, data) {
  const run = (command, ...rest) =>
    spawnSync(command, rest, { cwd, encoding: "utf8", maxBuffer: 2 ** 30 });
  const dataFlags = data ? ["--data", data] : [];
  run("glpsol", "--math", file, ...dataFlags, "--tmlim", seconds, "--write", "glpsol.sol");
  const [, kind, status, value] = /^s (bas|mip) \d+ \d+ (.*) (\S+)$/m
    .exec(readFileSync(join(cwd, "glpsol.sol"), "utf8"));
  const isOptimal = status === (kind === "mip" ? "o" : "f f");
  const flags = [...dataFlags, "--time-limit", seconds, "--json"];
  const ours = run("node", LAUNCHER, "solve", file, ...flags);
  if (ours.status !== 0) return `WRONG: ${ours.stderr.trim().split("\n").at(-1)}`;
  const frontier = JSON.parse(ours.stdout);
  const found = frontier.points[0]?.values[0];
  const both = `${found ?? frontier.status}, glpsol ${value}${isOptimal ? "" : " unproven"}`;
  if (frontier.status === "partial") return `unfinished: ${both}`;
  if (!isOptimal) return `glpsol unfinished: ${both}`;
  return isNear(found, Number(value), 1e-6) ? `same optimum: ${found}` : `WRONG: ${both}`;
}

function compare(cwd, file, data) {
  const read = (name) => readFileSync(join(cwd, name));
  const flags = [
    "--math",
    file,
    ...data ? ["--data", data] : [],
    "--check",
    "--wglp",
    "glpsol.glp",
  ];
  const theirs = spawnSync("glpsol", flags, { cwd, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (theirs.error) throw theirs.error;
  let model;
  try {
    ({ model } = readMathProg(decodeText(read(file)), {
      files: data ? [{ name: data, text: decodeText(read(data)) }] : [],
      readTable: (name) => readCsv(read(name)),
    }));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [`refused${theirs.status === 0 ? "" : " by both"}: ${error.message}`];
  }
  if (theirs.status !== 0) return [`refused by glpsol: ${theirs.stdout.split("\n").at(-4)}`];
  const differs = difference(model, parseGlp(read("glpsol.glp").toString()));
  if (differs) return [`WRONG: ${differs} differs`];
  if (seconds === "0" || model.objectives.length !== 1) return ["same rows"];
  return ["same rows", compareOptima(cwd, file, data)];
}

const copy = mkdtempSync(join(tmpdir(), "glpk-examples-"));
const verdicts = [];
try {
  cpSync(folder, copy, { recursive: true });
  const paths = readdirSync(copy, { recursive: true, encoding: "utf8" }).sort();
  for (const path of paths.filter((path) => path.endsWith(".mod") && path.match(flags.only))) {
    const stem = basename(path, ".mod");
    const isOwnFolder = basename(dirname(path)) === stem;
    const dataFiles = paths.filter((other) =>
      other.endsWith(".dat") && dirname(other) === dirname(path) &&
      (isOwnFolder || basename(other).startsWith(stem))
    ).map((other) => basename(other));
    for (const data of isOwnFolder ? dataFiles : [undefined, ...dataFiles]) {
      const results = compare(join(copy, dirname(path)), basename(path), data);
      console.log(`${[path, data ?? []].flat().join(" + ").padEnd(36)} ${results.join("; ")}`);
      verdicts.push(...results.map((result) => result.split(":")[0]));
    }
  }
} finally {
  rmSync(copy, { recursive: true });
}
const tally = Map.groupBy(verdicts, (verdict) => verdict);
console.log([...tally].map(([verdict, all]) => `${all.length} ${verdict}`).join(", "));
process.exit(tally.has("WRONG") ? 1 : 0);
