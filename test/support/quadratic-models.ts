// Seeded integer models with convex quadratic objectives, and their frontiers by enumeration. Numbers
// are drawn as big integers over a power of ten, so the enumeration shares no arithmetic with the product.
import { readModel } from "../../src-core/mod.ts";
import { seededRandom } from "./random-models.ts";

const list = (length, make) => Array.from({ length }, (_, i) => make(i));
const dot = (row, x) => row.reduce((sum, entry, j) => sum + entry * x[j], 0n);
const spelled = (units, digits) => `(${units}e-${digits})`;
const linearText = (row, digits) =>
  row.map((entry, j) => `${spelled(entry, digits)} * x${j}`).join(" + ");

/** `digits` are the decimals of a factor, `size` its largest in those, and `from` where values start. */
export const QUADRATIC_STYLES = {
  binary: { variables: 8, width: 1, size: 9, digits: 0, from: [0] },
  general: { variables: 4, width: 4, size: 6, digits: 0, from: [-3, -1, 0, 2] },
  decimal: { variables: 4, width: 3, size: 999, digits: 3, from: [-2, 0] },
  // Floats cannot resolve a step of these two.
  long: { variables: 3, width: 3, size: 2e9, digits: 7, from: [-2, 0] },
  distant: { variables: 3, width: 4, size: 50, digits: 1, from: [1e9, -1e9] },
};

/** `Σ (root · x + shift)² + linear · x`, in units of `2 · digits` decimals. It may be linear or singular. */
function randomForm(random, { variables, size, digits, width }, lower, rank) {
  const entry = () => BigInt(random.next() < 0.25 ? 0 : random.integer(-size, size));
  const roots = list(rank, () => list(variables, entry)).filter((root) => root.some(Boolean));
  const centre = lower.map((bound) => bound + BigInt(random.integer(0, width)));
  const isExpanded = size < 1e6 && random.next() < 0.5;
  const shifts = roots.map((root) => size < 1e6 ? entry() - dot(root, centre) : entry());
  const linear = list(variables, () => entry() * BigInt(size < 1e6 ? size : 1));
  const products = () =>
    list(variables, (i) =>
      list(variables, (k) => {
        const coefficient = roots.reduce((sum, root) => sum + root[i] * root[k], 0n);
        return `${spelled(coefficient, 2 * digits)} * x${i} * x${k}`;
      })).flat();
  const squares = () =>
    roots.map((root, r) => `(${linearText(root, digits)} + ${spelled(shifts[r], digits)})^2`);
  return {
    text: [...isExpanded ? products() : squares(), linearText(linear, 2 * digits)].join(" + "),
    at: (x) =>
      roots.reduce(
        (sum, root, r) => sum + (dot(root, x) + (isExpanded ? 0n : shifts[r])) ** 2n,
        dot(linear, x),
      ),
  };
}

/** `valuesAt` is undefined for an infeasible solution. An empty frontier stands for an infeasible model. */
export function quadraticCase(seed, styleName) {
  const random = seededRandom(seed), style = QUADRATIC_STYLES[styleName];
  const { variables, width, digits } = style;
  const lower = list(variables, () => BigInt(random.pick(style.from)));
  const anyPoint = () => lower.map((bound) => bound + BigInt(random.integer(0, width)));
  const forms = [1, 0].map((least) =>
    randomForm(random, style, lower, random.integer(least, variables + 1))
  );
  if (random.next() < 0.5) forms.reverse();
  const signs = forms.map(() => random.pick([1n, 1n, -1n]));
  const rows = list(random.integer(0, 2), () => {
    const row = list(variables, () => BigInt(random.integer(-4, 6)));
    const side = dot(row, anyPoint()) + BigInt(random.integer(-1, 1));
    const relation = random.pick(["<=", ">=", "<=", "="]);
    return {
      text: `${linearText(row, 1)} ${relation} ${spelled(side, 1)}`,
      holds: (x) => dot(row, x) === side || relation === (dot(row, x) < side ? "<=" : ">="),
    };
  });
  if (style.size < 1e6 && styleName !== "distant" && random.next() < 0.3) {
    const { text, at } = randomForm(random, style, lower, 2), side = at(anyPoint());
    rows.push({ text: `${text} <= ${spelled(side, 2 * digits)}`, holds: (x) => at(x) <= side });
  }
  const text = [
    ...lower.map((bound, j) => `var x${j} integer >= ${bound}, <= ${bound + BigInt(width)};`),
    ...forms.map(({ text }, k) =>
      signs[k] > 0n ? `minimize f${k}: ${text};` : `maximize f${k}: -(${text});`
    ),
    ...rows.map(({ text }, i) => `s.t. c${i}: ${text};`),
  ].join("\n");

  const isFeasible = (x) =>
    x.every((value, j) => value >= lower[j] && value <= lower[j] + BigInt(width)) &&
    rows.every(({ holds }) => holds(x));
  const levelsAt = (x) => forms.map(({ at }) => at(x));
  const inFloats = (levels) =>
    levels.map((level, k) => Number(`${signs[k] * level}e-${2 * digits}`));
  const images = lower.reduce(
    (points, bound) => points.flatMap((x) => list(width + 1, (i) => [...x, bound + BigInt(i)])),
    [[]],
  ).filter(isFeasible).map(levelsAt).sort((a, b) => Number(a[0] - b[0] || a[1] - b[1]));
  const frontier = [];
  for (const image of images) if (!(frontier.at(-1)?.[1] <= image[1])) frontier.push(image);
  return {
    model: readModel(text, "quadratic.mod").model,
    frontier: frontier.map(inFloats),
    valuesAt(solution) {
      const x = lower.map((_, j) => BigInt(solution[`x${j}`] ?? 0));
      return isFeasible(x) ? inFloats(levelsAt(x)) : undefined;
    },
  };
}
