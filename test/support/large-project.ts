// A made-up siting problem whose frontier is known without solving it. Its cost grows strictly with
// every benefit, so no plan beats another, and the frontier is the list of all feasible plans.
import { Project } from "../../src-main/project/project.ts";
import { readSource } from "../../src-main/sources/read-source.ts";

const BENEFITS = ["people_served", "jobs", "resilience", "habitat"];
const PLACES = ["north", "south", "east", "west", "harbour", "ridge", "valley", "centre"];

export const COMPLETE = { status: "complete", openRegions: [], stats: { solves: 0, seconds: 0 } };

/** The model, and its `count` options with their decisions, in a scrambled order. */
export async function largeFrontier({ count = 100_000, goals = 5 } = {}) {
  let seed = 20_240_229;
  const random = (below) => (seed = seed * 48_271 % 2_147_483_647) % below;
  const sites = Array.from({ length: Math.max(1, Math.ceil(Math.log2(count))) }, (_, j) => ({
    name: PLACES[j] ?? `site${j + 1}`,
    crew: 2 + random(9),
    gains: Array.from({ length: goals - 1 }, () => 1 + random(100) * random(100)),
  }));
  const plans = Array.from({ length: count }, (_, i) => i);
  for (let i = count - 1; i > 0; i--) {
    const j = random(i + 1);
    [plans[i], plans[j]] = [plans[j], plans[i]];
  }
  const text = modelText(sites, count);
  const source = await readSource({ fileName: "sites.mod", text, files: [] });
  const points = plans.map((plan) => pointOf(sites.filter((_, j) => plan >> j & 1), goals));
  if (new Set(points.map(({ values }) => values.join())).size < count) {
    throw new Error("two plans have the same goal values: ask for more goals or fewer options");
  }
  return { source, points };
}

/** Writes a solved project to `path`, and returns its options. Their keys count from 1. */
export async function writeLargeProject(path, size = {}) {
  const { source, points } = await largeFrontier(size);
  const project = Project.create(path, source);
  const id = project.write(() => project.runs.begin(project.revisions.latest(), "zone-sweep", {}));
  project.record(id, points.map((point, i) => ({ key: i + 1, point })), COMPLETE);
  project.close();
  return points;
}

function pointOf(open, goals) {
  const total = (amount) => open.reduce((sum, site) => sum + amount(site), 0);
  const benefits = Array.from({ length: goals - 1 }, (_, k) => total(({ gains }) => gains[k]));
  const solution = {};
  for (const { name } of open) solution[`open[${name}]`] = 1;
  for (const [a, b] of pairsOf(open)) solution[`link[${a.name},${b.name}]`] = 1;
  if (open.length > 0) solution.staff = total(({ crew }) => crew);
  return { values: [dot(benefits, benefits), ...benefits], solution, proven: true };
}

/** The cost is the sum of the benefits' squares, made linear by a link between any two open sites. */
function modelText(sites, count) {
  const open = ({ name }) => `open['${name}']`;
  const link = ([a, b]) => `link['${a.name}','${b.name}']`;
  const sum = (amount) => sites.map((site, j) => `${amount(site, j)} * ${open(site)}`).join(" + ");
  const pairs = pairsOf(sites);
  const cost = [
    sum(({ gains }) => dot(gains, gains)),
    ...pairs.map((pair) => `${2 * dot(pair[0].gains, pair[1].gains)} * ${link(pair)}`),
  ];
  return [
    "# Made-up data.",
    `set SITES := {${sites.map(({ name }) => `'${name}'`).join(", ")}};`,
    `set PAIRS dimen 2 := {${pairs.map(([a, b]) => `('${a.name}','${b.name}')`).join(", ")}};`,
    "var open{SITES} binary;",
    "var link{PAIRS} binary;",
    `var staff integer >= 0, <= ${10 * sites.length};`,
    `minimize cost: ${cost.join(" + ")};`,
    ...sites[0].gains.map((_, k) =>
      `maximize ${BENEFITS[k] ?? `benefit_${k + 1}`}: ${sum(({ gains }) => gains[k])};`
    ),
    "s.t. linked{(a, b) in PAIRS}: link[a,b] >= open[a] + open[b] - 1;",
    `s.t. staffed: staff = ${sum(({ crew }) => crew)};`,
    `s.t. permits: ${sum((_, j) => 2 ** j)} <= ${count - 1};`,
    "end;",
  ].join("\n");
}

const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);
const pairsOf = (sites) => sites.flatMap((a, i) => sites.slice(i + 1).map((b) => [a, b]));
