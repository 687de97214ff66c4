// Small models as text, for tests of the host and the window.
import { seededRandom } from "./random-models.ts";

/** At most two of four sites. Enumerating the eleven choices by hand gives SITES_FRONTIER. */
export const SITES = `Maximize multi-objectives
 profit:
  9 north + 7 south + 4 east + 1 west
 emissions: Weight=-1
  8.5 north + 4 south + 5 east + 0.5 west
Subject To
 at_most_two: north + south + east + west <= 2
Binaries
 north south east west
End
`;
export const SITES_FRONTIER = [[16, 12.5], [11, 9], [9, 8.5], [8, 4.5], [7, 4], [1, 0.5], [0, 0]];

export const INFEASIBLE = `Minimize multi-objectives
 a:
  x
 b:
  y
Subject To
 enough: x + y >= 5
 harmless: x - y <= 9
 not_too_many: x + y <= 3
Generals
 x y
End
`;

export const UNBOUNDED = `Maximize multi-objectives
 growth:
  x
 calm:
  - y
Subject To
 link: x - y <= 1
Generals
 x y
End
`;

function binaryModel(name, objectives, rows, count) {
  const sum = (row) => row.map((value, j) => `${value} x${j}`).join(" + ");
  return [
    `\\ ${name}`,
    "Maximize multi-objectives",
    ...objectives.map((row, k) => ` z${k + 1}:\n  ${sum(row)}`),
    "Subject To",
    ...rows.map(([row, relation, bound]) => ` ${sum(row)} ${relation} ${bound}`),
    "Binaries",
    Array.from({ length: count }, (_, j) => ` x${j}`).join(""),
    "End",
  ].join("\n");
}

/** Every one of its 2^30 solutions is efficient: points come quickly, and the run never ends. */
export function endless() {
  const powers = Array.from({ length: 15 }, (_, j) => 2 ** j);
  const zeros = powers.map(() => 0);
  const negated = powers.map((value) => -value);
  const objectives = [[...powers, ...zeros], [...zeros, ...powers], [...negated, ...negated]];
  return binaryModel("endless", objectives, [[Array(30).fill(1), "<=", 30]], 30);
}

/** Its frontier is (n, −n) for each n below 2^bits. HiGHS needs a solve for each. */
export function ladder(bits) {
  const powers = Array.from({ length: bits }, (_, j) => 2 ** j);
  const objectives = [powers, powers.map((value) => -value)];
  return binaryModel("ladder", objectives, [[Array(bits).fill(1), "<=", bits]], bits);
}

/** A market-split problem: no solver finishes even its first subproblem. */
export function stubborn() {
  const random = seededRandom(1);
  const draw = () => Array.from({ length: 70 }, () => random.integer(1, 99));
  const rows = Array.from({ length: 8 }, draw)
    .map((row) => [row, "=", Math.floor(row.reduce((a, b) => a + b) / 2)]);
  return binaryModel("stubborn", [draw(), draw()], rows, 70);
}

/** SITES as a table with its set-up, and as a MathProg model with its data. */
export const SITES_TABLE = "Site,Profit,Emissions\nnorth,9,8.5\nsouth,7,4\neast,4,5\nwest,1,0.5\n";

export const SITES_SETUP = {
  layout: {},
  leftOut: [],
  keptTotals: [],
  decision: { kind: "yes-no" },
  goals: [{ column: "Profit", sense: "max" }, { column: "Emissions", sense: "min" }],
  limits: [{ column: null, relation: "<=", value: 2 }],
  rules: [],
};

export const SITES_MOD = `set S;
param profit{S};
param emissions{S};
var open{S} binary;
maximize gain: sum{s in S} profit[s] * open[s];
minimize harm: sum{s in S} emissions[s] * open[s];
s.t. at_most_two: sum{s in S} open[s] <= 2;
`;

export const SITES_DAT =
  "param : S : profit emissions := north 9 8.5 south 7 4 east 4 5 west 1 0.5;\nend;\n";

/**
 * Trimming saves up to 4 tonnes at 2 each. From a cost of 6 a heat pump beats that: it saves 6, and
 * up to 3 more at 1 each. Closing saves 12 for 20.
 */
export const BOILER = `Minimize multi-objectives
 cost:
  2 trim + 6 heat_pump + cut + 20 close
 co2:
  - trim - 6 heat_pump - cut - 12 close + 10
Subject To
 one_way: heat_pump + close <= 1
 trim_the_boiler: trim + 4 heat_pump + 4 close <= 4
 cut_with_pump: cut - 3 heat_pump <= 0
Binaries
 heat_pump close
End
`;
const end = (values, solution, open = false) => ({ values, solution, proven: true, open });
export const BOILER_SEGMENTS = [
  { from: end([0, 10], {}), to: end([6, 7], { trim: 3 }, true) },
  { from: end([6, 4], { heat_pump: 1 }), to: end([9, 1], { heat_pump: 1, cut: 3 }) },
];
export const BOILER_POINTS = [{ values: [20, -2], solution: { close: 1 }, proven: true }];

/** Every solution is efficient, so the frontier is the curve yield = √cost. */
export const ROOT = "var x >= 0, <= 4;\nminimize cost: x;\nmaximize yield: sqrt(x);\n";
export const ROOT_POINTS = [0, 1, 4].map((x) => (
  { values: [x, Math.sqrt(x)], solution: x ? { x } : {}, proven: false }
));
/** The rectangles between neighbouring points. */
export const ROOT_ENCLOSURE = {
  optimistic: [[0, 1], [1, 2]],
  pessimistic: [[1, 0], [4, 1]],
  width: 1,
  ranges: [4, 2],
  share: 0.5,
  epsilon: [2, 1],
  tolerance: 1e-7,
};

/** A ball of radius 1 about (1, …, 1), with its coordinates as the goals. */
export const ball = (goals) =>
  `var x{1..${goals}} >= 0, <= 1;\ns.t. ball: sum{i in 1..${goals}} (x[i] - 1) ^ 2 <= 1;\n` +
  Array.from({ length: goals }, (_, k) => `minimize f${k + 1}: x[${k + 1}];\n`).join("");
