// Small models whose frontiers are known from a paper or by hand.
import { readModel } from "../../src-core/mod.ts";
import { seededRandom } from "./random-models.ts";

export const lp = (text) => readModel(text, "test.lp").model;

const sum = (coefficients) => coefficients.map((value, j) => `${value} x${j + 1}`).join(" + ");

/** De Santis, Grani and Palagi, section 4.2. (3, 2) is not supported. */
export const PARTITIONER_EXAMPLE = {
  model: lp(`Minimize multi-objectives
    first: x
    second: y
    Subject To 2 x + 3 y >= 11
    Bounds x <= 4 y <= 4
    Generals x y
    End`),
  frontier: [[0, 4], [1, 3], [3, 2], [4, 1]],
};

/** Kirlik and Sayın's knapsack, as worked in the appendix of Tamby and Vanderpooten. */
export const ENUMERATION_EXAMPLE = {
  model: lp(`Minimize multi-objectives
    a: 5000 + ${sum([-566, -611, -506, -180, -817, -184, -585, -423, -26, -317])}
    b: 5000 + ${sum([-62, -84, -977, -979, -874, -54, -269, -93, -881, -563])}
    c: 5000 + ${sum([-664, -982, -962, -140, -224, -215, -12, -869, -332, -537])}
    Subject To ${sum([557, 898, 148, 63, 78, 964, 246, 662, 386, 272])} <= 2137
    Binaries x1 x2 x3 x4 x5 x6 x7 x8 x9 x10
    End`),
  /** In the paper's order of discovery. */
  frontier: [
    [1606, 1183, 1592],
    [2146, 1430, 1286],
    [2146, 364, 1924],
    [1958, 373, 1811],
    [2294, 1143, 1696],
    [2482, 1134, 1809],
    [2003, 1461, 1491],
  ],
};

/** A choice of exactly one of the given points. */
export function oneOf(points, sense = "Minimize") {
  const goals = points[0].map((_, k) => `z${k}: ${sum(points.map((point) => point[k]))}`);
  return lp(`${sense} multi-objectives
    ${goals.join("\n")}
    Subject To ${sum(points.map(() => 1))} = 1
    Binaries ${points.map((_, j) => `x${j + 1}`).join(" ")}
    End`);
}

/** The points that no other dominates when all are minimised, each once. */
export function nondominated(points) {
  const distinct = [...new Map(points.map((point) => [point.join(), point])).values()];
  return distinct.filter((a) => !distinct.some((b) => b !== a && b.every((x, k) => x <= a[k])));
}

/** A choice among points that are all minimised, with its frontier. */
export const choiceAmong = (points) => ({ model: oneOf(points), frontier: nondominated(points) });

/** Random points near a plane, so that most are efficient. Without `levels`, no two share a value. */
export function scatteredPoints(seed, { dimension, count, levels = undefined }) {
  const random = seededRandom(seed);
  const points = Array.from({ length: count }, () => {
    const draws = Array.from({ length: dimension }, () => random.next() + 0.01);
    const total = draws.reduce((a, b) => a + b) * (1 + 0.2 * random.next());
    return draws.map((draw) => draw / total);
  });
  const level = (value, k) =>
    levels ? Math.floor(levels * value) : points.filter((other) => other[k] < value).length;
  return choiceAmong(points.map((point) => point.map(level)));
}
