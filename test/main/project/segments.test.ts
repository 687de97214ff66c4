import assert from "node:assert/strict";
import Sqlite from "better-sqlite3";
import { pointAt } from "../../../src-core/frontier/segments.ts";
import { packerFor } from "../../../src-main/project/packing.ts";
import { Project } from "../../../src-main/project/project.ts";
import { scratch } from "../../support/processes.ts";
import { staircase, wideSource } from "../../support/staircase.ts";

const COMPLETE = { status: "complete", openRegions: [], stats: { solves: 0, seconds: 0 } };

function recorder(source, path) {
  const project = Project.create(path, source), pack = packerFor(source.model.variables);
  const runId = project.runs.begin(project.revisions.latest(), "made-up", {});
  const record = (findings) => project.record(runId, findings.map(pack), COMPLETE);
  return { project, runId, record, [Symbol.dispose]: () => project.close() };
}

const shown = (segments, firstKey) =>
  segments.map((segment, i) => ({ key: firstKey + i, point: null, segment }));
const withdrawn = (findings) => findings.map(({ key }) => ({ key, point: null }));

Deno.test("20,000 segments replaced three times over come back exactly, in the same room", () => {
  using place = scratch();
  const source = wideSource(12);
  using stored = recorder(source, place.path("a.frontier"));
  const sizes = [];
  let segments, findings = [];
  for (let round = 0; round < 4; round++) {
    segments = staircase(source.model, 20_000, round);
    const fresh = shown(segments, round * 20_000).reverse();
    stored.record([...withdrawn(findings), ...fresh]);
    findings = fresh;
    sizes.push(Deno.statSync(place.path("a.frontier")).size);
  }
  assert.deepEqual(stored.project.runs.frontier(stored.runId).segments, segments);
  assert.equal(stored.project.runs.get(stored.runId).segmentCount, 20_000);
  assert.ok(sizes[3] < 1.1 * sizes[0], sizes.join());
});

Deno.test("segments share a slice exactly when they share their integer decisions", () => {
  const source = wideSource(16), segments = staircase(source.model, 2000, 1);
  const pack = packerFor(source.model.variables);
  const integers = source.model.variables.filter(({ integer }) => integer);
  const pairs = shown(segments, 0).map((finding) => [
    pack(finding).segment.slice,
    integers.map(({ name }) => finding.segment.from.solution[name] ?? 0).join(),
  ]);
  const distinct = (pick) => new Set(pairs.map(pick)).size;
  assert.ok(distinct(String) < 2000);
  assert.deepEqual([distinct(([a]) => a), distinct(([, b]) => b)], Array(2).fill(distinct(String)));
});

Deno.test("a pick is proven exactly while a proven segment holds it, whatever its key", () => {
  const source = wideSource(4);
  using stored = recorder(source);
  const { project, runId, record } = stored;
  const line = (from, to, proven, open = false) => ({
    from: { values: from, solution: {}, proven, open: false },
    to: { values: to, solution: { x3: 1 }, proven, open },
  });
  const first = line([0, 9], [9, 0], false);
  record(shown([first], 0));
  project.picks.add(runId, 0, pointAt(first, 1 / 3), "");
  const after = (key, segment) => {
    record([{ key: key - 1, point: null }, ...shown([segment], key)]);
    return project.picks.list()[0].proven;
  };
  assert.equal(after(1, line([0, 9], [4, 5], true)), true);
  assert.equal(after(2, line([0, 9], [3, 6], true, true)), false);
  assert.equal(after(3, line([0, 9], [3, 6], true)), true);
  assert.equal(after(4, line([0, 8], [8, 0], true)), false);
  assert.deepEqual(project.picks.withSolutions()[0].solution, { x3: 1 / 3 });
});

Deno.test("solutions that were cut short or name no variable are called damaged", () => {
  for (const bytes of ["x'00'", "x'01000000'", "x'ffff0000'", "x'01000000000000000000f07f'"]) {
    using place = scratch();
    const source = wideSource(4);
    using stored = recorder(source, place.path("a.frontier"));
    stored.record(shown(staircase(source.model, 1, 0), 0));
    new Sqlite(place.path("a.frontier")).exec(`UPDATE segments SET solutions = ${bytes}`).close();
    assert.throws(() => stored.project.runs.frontier(1), /damaged/);
  }
});
