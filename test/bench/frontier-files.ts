// Published instances, and how a result compares with a known frontier.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { readModel, summarize } from "../../src-core/mod.ts";

/** The pure-integer FAMILY/NAME.mop files that have a NAME.front, with one minimised point a line. */
export function* publishedInstances(folder, wanted) {
  for (const file of readdirSync(folder, { recursive: true }).sort()) {
    const [path, name] = [resolve(folder, file), basename(file, ".mop")];
    const front = path.replace(/\.mop$/, ".front");
    if (!file.endsWith(".mop") || !existsSync(front) || !wanted(name)) continue;
    const { model } = readModel(readFileSync(path, "utf8"), file);
    const lines = readFileSync(front, "utf8").trim().split("\n");
    const published = lines.map((line) => line.trim().split(/\s+/).map(Number));
    if (summarize(model).class === "integer") yield { name, path, model, published };
  }
}

function attains(model, { values, solution }) {
  const x = model.variables.map(({ name }) => solution[name] ?? 0);
  const valueOf = ({ expression: { constant, indices, coefficients } }) =>
    indices.reduce((sum, j, i) => sum + coefficients[i] * x[j], constant);
  const within = (value, { lower, upper }) => value >= lower - 1e-9 && value <= upper + 1e-9;
  return model.variables.every((variable, j) => Number.isInteger(x[j]) && within(x[j], variable)) &&
    model.constraints.every((row) => within(valueOf(row), row)) &&
    model.objectives.every((row, k) => Math.abs(valueOf(row) - values[k]) <= 1e-9);
}

export function judge(model, published, { status, reason, points, openRegions }) {
  const found = new Set(points.filter(({ proven }) => proven).map(({ values }) => values.join()));
  const known = new Set(published.map(String));
  const missing = published.filter((point) => !found.has(point.join()));
  const isOpen = (point) =>
    openRegions.some(({ lower, upper }) =>
      point.every((value, k) => value >= (lower[k] ?? -Infinity) && value <= (upper[k] ?? Infinity))
    );
  if (!points.every((point) => attains(model, point))) return "WRONG: a solution misses its point";
  if (!found.isSubsetOf(known)) return "WRONG: a point is not in the published frontier";
  if (status === "complete") {
    return points.length === known.size && missing.length === 0 ? "equal" : "WRONG: points differ";
  }
  if (!missing.every(isOpen)) return "WRONG: a missing point lies in no open region";
  return reason === "time-limit" ? "unfinished" : `WRONG: ${status} (${reason})`;
}
