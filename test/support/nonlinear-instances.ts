// Nonlinear test problems with answers in closed form. Each is { name, text, model } and, if known:
//   front(count)      about `count` points of the true nondominated set, with its ends
//   efficient(count)  a solution for each of those points, in the same order
//   optimum           the least value of a single objective
import { readModel } from "../../src-core/mod.ts";

const TIE = 1e-12;

const list = (length, make) => Array.from({ length }, (_, i) => make(i));
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const wholes = (from, to) => list(to - from + 1, (i) => from + i);
const named = (name, values) => Object.fromEntries(values.map((x, j) => [`${name}[${j + 1}]`, x]));
const vector = (name, n, lower, upper, kind = "") =>
  `var ${name}{1..${n}} ${kind} >= ${lower}, <= ${upper};`;

function spread(from, to, count) {
  const last = Math.max(1, Math.ceil(count) - 1);
  return list(last + 1, (i) => i === last ? to : from + (to - from) * i / last);
}

/** Bisects to the last place at which `holds` is true, going from `inside` towards `outside`. */
function lastWhere(holds, inside, outside) {
  for (let step = 0; step < 70; step++) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** At least `count` evenly spread weights that sum to 1, with the corners. */
function simplex(dimension, count) {
  const splits = (parts, sum) =>
    parts === 1
      ? [[sum]]
      : wholes(0, sum).flatMap((first) =>
        splits(parts - 1, sum - first).map((rest) => [first, ...rest])
      );
  let steps = 1;
  for (let size = dimension; size < count; size *= (steps + dimension - 1) / steps) steps++;
  return splits(dimension, steps).map((split) => split.map((part) => part / steps));
}

const directions = (dimension, count) =>
  simplex(dimension, count).map((weights) => weights.map((w) => w / Math.hypot(...weights)));

/** `sample(count)` lists pairs of values and solution. Where pieces meet, one pair is kept. */
function instance(name, source, sample = undefined) {
  const text = source.trim().replace(/^ +/gm, "") + "\n";
  const problem = { name, text, model: readModel(text, "instance.mod").model };
  if (!sample) return problem;
  const key = (values) => values.map((value) => Math.round(value / TIE)).join();
  const distinct = (count) => [...new Map(sample(count).map((s) => [key(s[0]), s])).values()];
  return {
    ...problem,
    front: (count) => distinct(count).map(([values]) => values),
    efficient: (count) => distinct(count).map(([, solution]) => solution),
  };
}

const curve = (from, to, at) => (count) => spread(from, to, count).map(at);

const single = (name, source, optimum, solution) => ({
  ...instance(name, source, () => [[[optimum], solution]]),
  optimum,
});

/** The front of equal balls. `solutionAt` gets a unit step from a centre, and that one's index. */
function balls(centres, radius, solutionAt) {
  const isDominated = (y) =>
    centres.some((centre) => {
      const distance = Math.hypot(...centre.map((c, k) => Math.max(0, c - y[k])));
      const hasRoom = centre.some((c, k) => y[k] > c + TIE);
      return distance < radius + (hasRoom ? TIE : -TIE);
    });
  return (count) => {
    const steps = directions(centres[0].length, count / centres.length)
      .map((direction) => direction.map((d) => 0 - d));
    return centres.flatMap((centre, at) =>
      steps.map((step) => [centre.map((c, k) => c + radius * step[k]), solutionAt(step, at)])
    ).filter(([values]) => !isDominated(values));
  };
}

/** The point of the unit ball whose two halves have the extreme sums in a direction. */
const halves = (n, step) => named("x", list(n, (j) => step[j < n / 2 ? 0 : 1] / Math.sqrt(n / 2)));

/** `n` whole numbers from −2 to 2 with a given sum. */
const summingTo = (n, sum) =>
  list(n, (j) => Math.sign(sum) * Math.min(2, Math.max(0, Math.abs(sum) - 2 * j)) || 0);

// Convex and continuous.

export const jin1 = (n = 2) =>
  instance(
    `Jin1(${n})`,
    `${vector("x", n, 0, 1)}
    minimize f1: (sum{i in 1..${n}} x[i]^2) / ${n};
    minimize f2: (sum{i in 1..${n}} (x[i] - 2)^2) / ${n};`,
    curve(0, 1, (t) => [[t * t, (2 - t) ** 2], named("x", list(n, () => t))]),
  );

/** Example 5.1 of Eichfelder and Warnow's box coverage. The bounds do not touch it. */
export const ellipsoid = (a = 5) =>
  instance(
    `Ellipsoid(${a})`,
    `${vector("x", 3, -Math.max(a, 5), Math.max(a, 5) + 2)}
    minimize f1: x[1];
    minimize f2: x[2];
    minimize f3: x[3];
    s.t. inside: (x[1] - 1)^2 + ((x[2] - 1) / ${a})^2 + ((x[3] - 1) / 5)^2 <= 1;`,
    (count) =>
      directions(3, count).map((direction) => {
        const x = [1, a, 5].map((axis, k) => 1 - axis * direction[k]);
        return [x, named("x", x)];
      }),
  );

/** The distances to the first `m` unit vectors of `n` dimensions, each limited to 1. */
export function zlt1(m = 2, n = m) {
  const distance = (k) => `sum{i in 1..${n}} (x[i] - (if i = ${k} then 1 else 0))^2`;
  const image = (x) => x.map((own) => total(x.map((value) => value * value)) - 2 * own + 1);
  const shrunk = (weights, share) => weights.map((w) => 1 / m + share * (w - 1 / m));
  return instance(
    `ZLT1(${m}, ${n})`,
    [
      vector("x", n, -1000, 1000),
      ...wholes(1, m).map((k) => `minimize f${k}: ${distance(k)};`),
      `s.t. near{k in 1..${m}}: ${distance("k")} <= 1;`,
    ].join("\n"),
    (count) =>
      simplex(m, count).map((weights) => {
        // The simplex is shrunk along each ray from its centre until its rim keeps the limits.
        const toRim = 1 / Math.max(TIE, 1 - m * Math.min(...weights));
        const fits = (share) => Math.max(...image(shrunk(weights, share * toRim))) <= 1;
        const x = shrunk(weights, lastWhere(fits, 0, 1));
        return [image(x), named("x", x)];
      }),
  );
}

/** Both goals are convex, so the front is where the weighted sums are stationary. */
export const brent = () =>
  instance(
    "Brent",
    `${vector("x", 2, -5, 0)}
    minimize f1: 2 * x[1]^2 + x[2]^2;
    minimize f2: (x[1] + 10)^2 + (x[2] + 10)^2 + exp(-(x[1]^2) - x[2]^2);`,
    curve(1, 1 / 3, (w) => {
      const place = (bump) =>
        [2, 1].map((c) => Math.max(-5, 10 * (w - 1) / (c * w + (1 - w) * (1 - bump))));
      const bumpAt = ([a, b]) => Math.exp(-a * a - b * b);
      const x = place(lastWhere((bump) => bumpAt(place(bump)) >= bump, 0, 1)), [a, b] = x;
      return [[2 * a * a + b * b, (a + 10) ** 2 + (b + 10) ** 2 + bumpAt(x)], named("x", x)];
    }),
  );

/** Made-up data: maximised goals with constants, in units that are ten powers of ten apart. */
export const mixedUnits = () =>
  instance(
    "Mixed units",
    `var tonnes >= 0, <= 8000;
    var dose >= 0, <= 0.003;
    maximize profit: 2500000 + 800 * tonnes;
    maximize purity: 0.9 + 0.15 * dose;
    s.t. capacity: (tonnes / 5000)^2 + (dose / 0.002)^2 <= 1;`,
    (count) =>
      directions(2, count).map(([a, b]) => [
        [2.5e6 + 4e6 * a, 0.9 + 3e-4 * b],
        { tonnes: 5000 * a, dose: 0.002 * b },
      ]),
  );

// Convex with integers. T1 to T6 are those of De Santis, Eichfelder, Niebling and Rocktäschel.

export const t1 = () =>
  instance(
    "T1",
    `var x >= -2, <= 2;
    var z integer >= -4, <= 4;
    minimize f1: x + z;
    minimize f2: x^2 + z^2;
    s.t. disc: (x - 2)^2 + (z - 2)^2 <= 36;`,
    (count) =>
      [[-3, 2 - Math.sqrt(11), -1], [-2, -2, -1], [-1, -2, 0], [0, -1, 0]]
        .flatMap(([z, from, to]) =>
          spread(from, to, count / 4).filter((x) => z > -3 || x < to)
            .map((x) => [[x + z, x * x + z * z], { x, z }])
        ),
  );

/** Two continuous variables and `n` − 2 integers. Its front has no closed form. */
export function t2(n = 3) {
  const names = list(n, (j) => j < 2 ? `x[${j + 1}]` : `z[${j - 1}]`);
  const entry = ([first, middle, last], j) => j === 0 ? first : j === n - 1 ? last : middle;
  const sum = (coefficient) => names.map((x, j) => `(${coefficient(j)}) * ${x}`).join(" + ");
  const goal = (diagonal, linear) =>
    [
      ...list(n, (i) => `(${sum((j) => i === j ? entry(diagonal, j) : 1)})^2`),
      sum((j) => entry(linear, j)),
    ].join(" + ");
  return instance(
    `T2(${n})`,
    `${vector("x", 2, -5, 5)}
    ${vector("z", n - 2, -5, 5, "integer")}
    minimize f1: ${goal([3, 1, 4], [1, 2, 1])};
    minimize f2: ${goal([2, 4, 2], [-1, -2, 5])};`,
  );
}

/** Two continuous variables and `n` − 2 integers. */
export const t3 = (n = 3) =>
  instance(
    `T3(${n})`,
    `${vector("x", 2, -2, 2)}
    ${vector("z", n - 2, -2, 2, "integer")}
    minimize f1: x[1];
    minimize f2: x[2] + 10 * sum{i in 1..${n - 2}} (z[i] - 0.4)^2;
    s.t. ball: x[1]^2 + x[2]^2 + sum{i in 1..${n - 2}} z[i]^2 <= 4;`,
    balls([[0, 1.6 * (n - 2)]], 2, (step) => named("x", step.map((d) => 2 * d))),
  );

/** `n` continuous variables, an even number, and `m` integers. */
export const t4 = (n = 2, m = 1) =>
  instance(
    `T4(${n}, ${m})`,
    `${vector("x", n, -2, 2)}
    ${vector("z", m, -2, 2, "integer")}
    minimize f1: sum{i in 1..${n / 2}} x[i] + sum{j in 1..${m}} z[j];
    minimize f2: sum{i in ${n / 2 + 1}..${n}} x[i] - sum{j in 1..${m}} z[j];
    s.t. ball: sum{i in 1..${n}} x[i]^2 <= 1;`,
    balls(
      wholes(-2 * m, 2 * m).map((sum) => [sum, -sum]),
      Math.sqrt(n / 2),
      (step, at) => ({ ...halves(n, step), ...named("z", summingTo(m, at - 2 * m)) }),
    ),
  );

/** With `power` 1, it is the form that the paper on patch decomposition prints. */
export const t5 = (power = 2) =>
  instance(
    power === 2 ? "T5" : "T5 with linear goals",
    `${vector("x", 3, -2, 2)}
    var z integer >= -2, <= 2;
    minimize f1: x[1] + z;
    minimize f2: x[2] - z;
    minimize f3: x[3] + z^${power};
    s.t. ball: x[1]^2 + x[2]^2 + x[3]^2 <= 1;`,
    balls(
      wholes(-2, 2).map((z) => [z, -z, z ** power]),
      1,
      (step, at) => ({ ...named("x", step), z: at - 2 }),
    ),
  );

export const t6 = () =>
  instance(
    "T6",
    `${vector("x", 2, -2, 2)}
    var z integer >= -2, <= 2;
    minimize f1: x[1] + z;
    minimize f2: x[2] + exp(-z);
    s.t. disc: x[1]^2 + x[2]^2 <= 1;`,
    balls(
      wholes(-2, 2).map((z) => [z, Math.exp(-z)]),
      1,
      (step, at) => ({ ...named("x", step), z: at - 2 }),
    ),
  );

/** `n` continuous variables and `m` integers, both even. */
export function h1(n = 2, m = 2) {
  // A negative integer worsens both goals, and for a given sum the most even split is best.
  const even = (sum) => list(m / 2, (j) => Math.floor((sum + j) / (m / 2)));
  const squares = (values) => total(values.map((value) => value * value));
  const choices = wholes(0, m).flatMap((v) => wholes(0, m).map((w) => [even(v), even(w)]))
    .map(([v, w]) => ({ v, w, centre: [squares(v) - total(w), squares(w) - total(v)] }));
  const kept = choices.filter(({ centre: [a, b] }) =>
    !choices.some(({ centre: [c, d] }) => c <= a && d <= b && c + d < a + b)
  );
  return instance(
    `H1(${n}, ${m})`,
    `${vector("x", n, -2, 2)}
    ${vector("v", m / 2, -2, 2, "integer")}
    ${vector("w", m / 2, -2, 2, "integer")}
    minimize f1: sum{i in 1..${n / 2}} x[i] + sum{j in 1..${m / 2}} (v[j]^2 - w[j]);
    minimize f2: sum{i in ${n / 2 + 1}..${n}} x[i] + sum{j in 1..${m / 2}} (w[j]^2 - v[j]);
    s.t. ball: sum{i in 1..${n}} x[i]^2 <= 1;`,
    balls(
      kept.map(({ centre }) => centre),
      Math.sqrt(n / 2),
      (step, at) => ({ ...halves(n, step), ...named("v", kept[at].v), ...named("w", kept[at].w) }),
    ),
  );
}

/**
 * Example 1 of Cabrera-Guerrero, Ehrgott, Mason and Raith, convex once the binaries are fixed. With
 * `factor` 1, as they print it, the second curve is never the better; with ¼ the two cross twice.
 */
export const crossingCurves = (factor = 0.25) =>
  instance(
    `Crossing curves(${factor})`,
    `var x >= 0.4, <= 2.5;
    var y{1..2} binary;
    minimize f1: x;
    minimize f2: y[1] / x + y[2] * (0.2 + ${factor} * exp(1 / x));
    s.t. one: y[1] + y[2] = 1;`,
    curve(0.4, 2.5, (x) => {
      const first = 1 / x, second = 0.2 + factor * Math.exp(1 / x);
      return [[x, Math.min(first, second)], {
        x,
        ...named("y", first <= second ? [1, 0] : [0, 1]),
      }];
    }),
  );

// Nonconvex.

const bell = (n, sign) => `exp(-sum{i in 1..${n}} (x[i] ${sign} 1 / sqrt(${n}))^2)`;

export const fonsecaFleming = (n = 2, bound = 2) =>
  instance(
    `Fonseca-Fleming(${n}, ${bound})`,
    `${vector("x", n, -bound, bound)}
    minimize f1: 1 - ${bell(n, "-")};
    minimize f2: 1 - ${bell(n, "+")};`,
    curve(1, -1, (t) => [
      [1 - Math.exp(-((t - 1) ** 2)), 1 - Math.exp(-((t + 1) ** 2))],
      named("x", list(n, () => t / Math.sqrt(n))),
    ]),
  );

export const mop2 = (n = 2) => ({ ...fonsecaFleming(n, 4), name: `MOP2(${n})` });

/** The nondominated part of the wavy rim, filtered on a grid whose error is below 1e-9. */
function tanakaRim(count) {
  const at = (angle) => {
    const radius = Math.sqrt(1 + 0.1 * Math.cos(16 * angle));
    return { radius, angle, x: [radius * Math.sin(angle), radius * Math.cos(angle)] };
  };
  const isInDisc = (angle) => at(angle).radius <= Math.sin(angle) + Math.cos(angle);
  const first = lastWhere(isInDisc, Math.PI / 4, 0);
  const rim = spread(first, Math.PI / 2 - first, 100_001).map(at).sort((a, b) => a.x[0] - b.x[0]);
  const front = [];
  for (const point of rim) if (!(front.at(-1)?.x[1] <= point.x[1])) front.push(point);
  const stride = Math.ceil(front.length / count);
  const joins = (point, other) => Math.abs(point.angle - other?.angle) < 1e-3;
  return front.filter((point, i) =>
    i % stride === 0 || !joins(point, front[i - 1]) || !joins(point, front[i + 1])
  );
}

/** cos(16 atan(x₁/x₂)) is a Chebyshev polynomial of the double angle's cosine, undefined at 0. */
export function tanaka() {
  const doubled = (cosine) => `(2 * ${cosine}^2 - 1)`;
  const wave = doubled(doubled(doubled("((x[2]^2 - x[1]^2) / (x[1]^2 + x[2]^2))")));
  return instance(
    "Tanaka",
    `${vector("x", 2, 0, Math.PI)}
    minimize f1: x[1];
    minimize f2: x[2];
    s.t. rim: x[1]^2 + x[2]^2 >= 1 + 0.1 * ${wave};
    s.t. disc: (x[1] - 0.5)^2 + (x[2] - 0.5)^2 <= 0.5;`,
    (count) => tanakaRim(count).map(({ x }) => [x, named("x", x)]),
  );
}

/** The same front, from a model that is defined everywhere. */
export const tanakaPolar = () =>
  instance(
    "Tanaka in polar form",
    `var radius >= 0, <= 2;
    var angle >= 0, <= ${Math.PI / 2};
    minimize f1: radius * sin(angle);
    minimize f2: radius * cos(angle);
    s.t. rim: radius^2 >= 1 + 0.1 * cos(16 * angle);
    s.t. disc: radius <= sin(angle) + cos(angle);`,
    (count) => tanakaRim(count).map(({ x, radius, angle }) => [x, { radius, angle }]),
  );

/** Link and Volkwein's example: binaries choose the sphere on whose outer part the point lies. */
function circles(centres, upper) {
  const n = centres[0].length;
  const rows = centres.flatMap((centre, i) => {
    const offsets = centre.map((c, j) => `(x[${j + 1}] - ${c})`), chosen = `b[${i + 1}]`;
    return [
      `s.t. on${i + 1}: ${chosen} * (${offsets.map((d) => `${d}^2`).join(" + ")} - 1) = 0;`,
      ...offsets.map((offset, j) => `s.t. past${i + 1}_${j + 1}: ${chosen} * ${offset} >= 0;`),
    ];
  });
  return instance(
    `Circles(${n})`,
    `${vector("x", n, 0, upper)}
    var b{1..3} binary;
    ${wholes(1, n).map((k) => `minimize f${k}: x[${k}];`).join("\n")}
    s.t. one: b[1] + b[2] + b[3] = 1;
    ${rows.join("\n")}`,
    (count) =>
      centres.flatMap((centre, i) =>
        directions(n, count / 3).map((direction) => {
          const x = centre.map((c, j) => c + direction[j]);
          return [x, { ...named("x", x), [`b[${i + 1}]`]: 1 }];
        })
      ),
  );
}

export const circles2 = () => circles([[3, 0], [2, 1], [0, 3]], 4);
export const circles3 = () => circles([[1, 0, 0], [0, 1, 0], [0, 0, 1]], 2);

/** The front lies in a narrow valley near x₂ = 0.2; a wide one at 0.6 is a decoy. */
export function deb() {
  const narrow = (y) => Math.exp(-(((y - 0.2) / 0.004) ** 2));
  const wide = (y) => 0.8 * Math.exp(-(((y - 0.6) / 0.4) ** 2));
  const falls = (y) => narrow(y) * (y - 0.2) / 0.004 ** 2 + wide(y) * (y - 0.6) / 0.4 ** 2 < 0;
  const y = lastWhere(falls, 0.2, 0.201);
  return instance(
    "Deb",
    `var x{i in 1..2} >= if i = 1 then 0.1 else 0, <= 1;
    minimize f1: x[1];
    minimize f2: (2 - exp(-(((x[2] - 0.2) / 0.004)^2))
      - 0.8 * exp(-(((x[2] - 0.6) / 0.4)^2))) / x[1];`,
    curve(0.1, 1, (x) => [[x, (2 - narrow(y) - wide(y)) / x], named("x", [x, y])]),
  );
}

/** Made up: outside a well that sampling misses, the second goal seems at best 0.5 higher. */
export const narrowWell = (width = 1e-5) =>
  instance(
    `Narrow well(${width})`,
    `var x >= 0, <= 1;
    var y >= 0, <= 1;
    minimize f1: x;
    minimize f2: (1 - x)^2 + (1 - exp(-(((y - 0.73691) / ${width})^2))) * (0.5 + (y - 0.2)^2);`,
    curve(0, 1, (x) => [[x, (1 - x) ** 2], { x, y: 0.73691 }]),
  );

/** Only two points of its front are known: the one minimiser of f1 and f3, and that of f2. */
export function viennet() {
  const parts = ([a, b]) => [3 * a - 2 * b + 4, a - b + 1];
  const pair = (x) => {
    const rho = x[0] ** 2 + x[1] ** 2, [p, q] = parts(x);
    const f3 = 1 / (rho + 1) - 1.1 * Math.exp(-rho);
    return [[rho / 2 + Math.sin(rho), p * p / 8 + q * q / 27 + 15, f3], named("x", x)];
  };
  const onRim = (angle) => [-2 * Math.cos(angle), -2 * Math.sin(angle)];
  const falls = (angle) => {
    const [a, b] = onRim(angle), [p, q] = parts([a, b]);
    return p * (3 * b + 2 * a) / 8 + q * (a + b) / 27 > 0;
  };
  return instance(
    "Viennet",
    `${vector("x", 2, -3, 3)}
    minimize f1: (x[1]^2 + x[2]^2) / 2 + sin(x[1]^2 + x[2]^2);
    minimize f2: (3 * x[1] - 2 * x[2] + 4)^2 / 8 + (x[1] - x[2] + 1)^2 / 27 + 15;
    minimize f3: 1 / (x[1]^2 + x[2]^2 + 1) - 1.1 * exp(-(x[1]^2 + x[2]^2));
    s.t. disc: x[1]^2 + x[2]^2 <= 4;`,
    () => [pair([0, 0]), pair(onRim(lastWhere(falls, 0, 1)))],
  );
}

// One objective, as in Eichfelder, Klamroth and Niebling's filtering branch and bound.

const outsideCircle = (name, more) =>
  single(
    name,
    `var x{i in 1..2} >= 2 - i, <= 3 - i;
    minimize f: x[1] - x[2];
    s.t. outside: x[1]^2 + (x[2] - 5)^2 >= 25 + sqrt(2);
    ${more}`,
    2 ** 0.25,
    named("x", [2 ** 0.25, 0]),
  );

export const kirstSteinSteuermann = () => outsideCircle("Kirst-Stein-Steuermann", "");
export const kss2Con = () => outsideCircle("KSS2Con", "s.t. budget: x[1] + x[2] <= 2;");

/** With one row or two. It has other minimisers besides the one given. */
export const himmelblau = (rows = 1) =>
  single(
    `HimmCon(${rows})`,
    `${vector("x", 2, -5, 5)}
    minimize f: (x[1]^2 + x[2] - 11)^2 + (x[1] + x[2]^2 - 7)^2;
    s.t. g1: (x[1] + 3.5)^2 + (x[2] + 3.5)^2 >= 4;
    ${rows > 1 ? "s.t. g2: (x[1] + 3)^2 + x[2] >= 4;" : ""}`,
    0,
    named("x", [3, 2]),
  );

export const fonsecaFlemingLimited = (n = 2) =>
  single(
    `FF(${n})`,
    `${vector("x", n, -2, 2)}
    minimize f: 1 - ${bell(n, "-")};
    s.t. limit: ${bell(n, "+")} >= 0.5;`,
    1 - Math.exp(-((Math.sqrt(Math.LN2) - 2) ** 2)),
    named("x", list(n, () => (Math.sqrt(Math.LN2) - 1) / Math.sqrt(n))),
  );

/** `rows` is at most 3, and below `n`. */
export function dtlz2(n = 2, rows = 1) {
  const radius = `(1 + sum{i in ${rows + 1}..${n}} (x[i] - 0.5)^2)`;
  const cosines = (last) => `prod{i in 1..${last}} cos(${Math.PI / 2} * x[i])`;
  return single(
    `DTLZ2(${n}, ${rows})`,
    `${vector("x", n, 0, 1)}
    minimize f: ${radius} * ${cosines(rows)};
    s.t. limit{k in 1..${rows}}: ${radius} * sin(${Math.PI / 2} * x[k]) * ${
      cosines("k - 1")
    } <= 0.5;`,
    Math.sqrt(1 - rows / 4),
    named("x", list(n, (j) => j < rows ? Math.asin(1 / Math.sqrt(4 - j)) / (Math.PI / 2) : 0.5)),
  );
}

/** `rows` is below `n`. */
export function dtlz7(n = 2, rows = 1) {
  const wave = (x) => x * (1 + Math.sin(3 * Math.PI * x)), needed = rows - (rows - 1) * wave(0.8);
  const least = needed <= 0 ? 0 : lastWhere((x) => wave(x) >= needed, 0.8, 0.5);
  return single(
    `DTLZ7(${n}, ${rows})`,
    `${vector("x", n, 0, 1)}
    minimize f: x[1];
    s.t. limit{i in 2..${rows}}: x[i] <= 0.8;
    s.t. last: ${rows + 1} * (2 + 9 / ${n - rows} * sum{i in ${rows + 1}..${n}} x[i])
      - sum{i in 1..${rows}} x[i] * (1 + sin(${3 * Math.PI} * x[i])) <= ${rows + 2};`,
    least,
    named("x", list(n, (j) => j === 0 ? least : j < rows ? 0.8 : 0)),
  );
}
