// One trial: use the app, kill it at a random moment, start it again, and see that nothing is lost.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import Sqlite from "better-sqlite3";
import { Project } from "../../src-main/project/project.ts";
import { sortedKeys, valuesOf } from "./frontier-checks.ts";
import { hostIn } from "./host.ts";
import { CASES } from "./kill-cases.ts";
import { killableHost } from "./killable-host.ts";
import { eventually, frontierJson, scratch } from "./processes.ts";
import { savedProject } from "./projects.ts";
import { seededRandom } from "./random-models.ts";
import { assertCovered, resultEdges } from "./sliced-models.ts";

/** From the first finding. Long enough for a checkpoint or two. */
const LATEST_KILL_MS = 900;

const versionOf = (text) => Number(text.match(/# version (\d+)/)?.[1] ?? 0);

/** What the user does over and over until the kill. `done` holds what the app has acknowledged. */
const DOINGS = {
  run: () => sleep(20),

  async edit({ call, state, text, done }, count) {
    await call("remember", {
      session: state.project.session,
      settings: { count },
      step: { label: "Counted" },
    });
    done.setting = count;
    const point = [...state.points.values()].at(-1),
      piece = point ?? [...state.segments.values()].at(-1);
    if (piece && !done.note) {
      // The run may have replaced that piece meanwhile.
      await call("addPick", { runId: 1, key: piece.key, share: 0.5, note: `${count}` })
        .then(() => done.note = count, (error) => assert.match(error.message, /no longer part/));
    } else if (done.note) {
      await call("editPick", { pickId: 1, note: `${count}` });
      done.note = count;
    }
    await call("editModel");
    await call("reviewWorksheet", { text: `${text}# version ${count}` });
    done.typed = count;
  },

  async revise({ call, text, done }, count) {
    await call("editModel");
    await call("applyWorksheet", { text: `${text}# version ${count}` });
    done.applied = count;
  },

  async "save-as"({ call, place, done }, count) {
    const name = `copy-${count}.frontier`;
    if (count % 2 === 0) place.write(name, savedProject());
    await call("saveAs", { path: place.path(name), replace: true });
    done.copy = count;
  },
};

/** Consecutive seeds go through every pair of a model and a doing. */
export function planOf(seed) {
  const [kinds, doings] = [Object.keys(CASES), Object.keys(DOINGS)];
  return { kind: kinds[seed % kinds.length], doing: doings[seed % doings.length] };
}

/** Throws if anything was lost. Returns what the kill hit. */
export async function killTrial(seed) {
  using place = scratch();
  const { kind, doing } = planOf(seed), sample = CASES[kind](seed);
  const { shown, done } = await workUntilKilled(place, sample, planOf(seed), seededRandom(seed));
  const wasWriting = leftovers(place).some((name) => /-(journal|saving)$/.test(name));

  const path = await startAgain(place, done);
  assert.deepEqual(leftovers(place), []);
  for (const name of filesIn(place).filter((name) => name.endsWith(".frontier"))) {
    const database = new Sqlite(place.path(name), { readonly: true });
    assert.equal(database.pragma("integrity_check", { simple: true }), "ok", name);
    database.close();
  }

  const project = Project.open(path, { readOnly: true }),
    { model, text } = project.revisions.latest();
  const stored = project.runs.latestId() && project.runs.frontier(1);
  assert.ok(versionOf(text) >= (done.applied ?? 0), "a version of the model is lost");
  assert.ok((project.settings.all().count ?? 0) >= (done.setting ?? 0), "a setting is lost");
  assert.ok(Number(project.picks.list()[0]?.note ?? 0) >= (done.note ?? 0), "a note is lost");
  project.close();
  if (doing !== "revise") {
    assertHolds(stored, shown);
    (stored.status === "complete" ? sample.assertRight : sample.assertHonest)(model, stored);
  }

  // A run remembers its precision.
  sample.assertRight(
    model,
    await frontierJson(place, "resume", path, ...!stored && sample.flags || []),
  );
  assert.deepEqual(leftovers(place), []);
  const wasRunning = stored?.status === "partial";
  return {
    kind,
    doing,
    wasWriting,
    wasRunning,
    hadFindings: wasRunning && shown.points.size + shown.segments.size > 0,
  };
}

async function workUntilKilled(place, { text, request }, { doing }, random) {
  await using host = await killableHost(place);
  const done = {};
  await host.call("openPath", { path: place.write("model.mod", text) });
  await eventually(() => host.state.project);
  if (random.next() < 0.5) {
    await host.call("saveAs", { path: place.path("copy-0"), replace: false });
  }
  if (doing !== "revise") await host.call("solve", { workers: random.integer(1, 2), ...request });
  let isKilled = false;
  const working = async () => {
    try {
      for (let count = 1; !isKilled; count++) {
        await DOINGS[doing]({ ...host, place, text, done }, count);
      }
    } catch (error) {
      if (!isKilled) throw error;
    }
  };
  // On a busy machine, a clock that began with the run would mostly kill it before its first finding.
  const waitsForFindings = random.next() < 0.8 && doing !== "revise";
  const killing = eventually(() =>
    !waitsForFindings || host.state.points.size + host.state.segments.size > 0
  )
    .then(() => sleep(random.next() * LATEST_KILL_MS)).then(
      () => (isKilled = true, host.kill()),
    );
  await Promise.all([working(), killing]);
  return { shown: host.state, done };
}

/** As a user would: from the start screen. Returns the project's path. */
async function startAgain(place, done) {
  await using next = await hostIn(place);
  const { recent: [{ path, draft }], unsaved } = await next.call("listStart");
  if (draft) assert.ok(unsaved.length > 0, "the draft is not offered");
  if (done.copy) assert.ok(Number(path.match(/copy-(\d+)/)[1]) >= done.copy, "a save is lost");
  if (done.typed) {
    await next.call("recover", unsaved.find(({ kind }) => kind === "text"));
    assert.ok(versionOf(next.state.worksheet.text) >= done.typed, "typed text is lost");
    assert.equal(next.host.workspace.session.project.path, path);
  } else await next.call("openPath", { path });
  return path;
}

/** What was shown as proven is there, and the rest has given way only to something better. */
function assertHolds(stored, { points, segments, enclosure, project }) {
  const shown = {
    objectives: stored.objectives,
    points: [...points.values()],
    segments: [...segments.values()],
  };
  assertCovered(resultEdges(shown), resultEdges(stored), [1e-9, 1e-9], "a finding is lost");
  const keys = new Set(sortedKeys(valuesOf(stored)));
  for (const { values, proven } of shown.points) assert.ok(!proven || keys.has(values.join(" ")));
  if (enclosure) assert.ok(stored.enclosure.width <= enclosure.width, "an enclosure is lost");
  if (project.runs[0]?.outcome) assert.equal(stored.status, project.runs[0].outcome.status);
}

const filesIn = (place) => readdirSync(place.folder, { recursive: true });
const leftovers = (place) => filesIn(place).filter((name) => /-(lock|journal|saving)$/.test(name));
