// Smooth programs from MathProg text, differentiated in forward mode apart from the product's code.
import { readModel } from "../../../../../src-core/mod.ts";
import { variablesOf } from "../../../../../src-core/model/expression.ts";

const UNARY = {
  sqrt: (a) => [Math.sqrt(a), 0.5 / Math.sqrt(a)],
  exp: (a) => [Math.exp(a), Math.exp(a)],
  log: (a) => [Math.log(a), 1 / a],
  sin: (a) => [Math.sin(a), Math.cos(a)],
  cos: (a) => [Math.cos(a), -Math.sin(a)],
  abs: (a) => [Math.abs(a), Math.sign(a)],
};
const BINARY = {
  sum: ([a, da], [b, db]) => [a + b, da + db],
  product: ([a, da], [b, db]) => [a * b, da * b + a * db],
  divide: ([a, da], [b, db]) => [a / b, (da * b - a * db) / (b * b)],
  power: ([a, da], [b]) => [a ** b, da === 0 ? 0 : b * a ** (b - 1) * da],
  min: (a, b) => a[0] <= b[0] ? a : b,
  max: (a, b) => a[0] >= b[0] ? a : b,
};

function dual(formula, x, along) {
  if (formula.op === "number") return [formula.value, 0];
  if (formula.op === "variable") return [x[formula.index], Number(formula.index === along)];
  const operands = formula.operands.map((operand) => dual(operand, x, along));
  if (formula.op in BINARY) return operands.reduce(BINARY[formula.op]);
  const [[inner, change]] = operands, [value, slope] = UNARY[formula.op](inner);
  return [value, change === 0 ? 0 : slope * change];
}

function termsOf(expression, x, along) {
  const { formula, linear = expression } = expression;
  const curved = formula?.op === "sum" ? formula.operands : formula ? [formula] : [];
  return [
    [linear.constant, 0],
    ...linear.indices.map((j, at) => {
      const coefficient = linear.coefficients[at];
      return [coefficient * x[j], j === along ? coefficient : 0];
    }),
    ...curved.map((term) => dual(term, x, along)),
  ];
}

/** Its variables are the model's divided by `units`, and its rows are multiplied by `weights`. */
export function programOf(text, units = (_j) => 1, weights = (_row) => 1) {
  const { variables, objectives, constraints } = readModel(text, "local.mod").model;
  const rows = [{ ...objectives[0], lower: 0, upper: 0 }, ...constraints].map((row, i) => ({
    expression: row.expression,
    lower: row.lower * weights(i),
    upper: row.upper * weights(i),
    indices: variablesOf(row.expression),
  }));
  let last;
  return {
    lower: Float64Array.from(variables, ({ lower }, j) => lower / units(j)),
    upper: Float64Array.from(variables, ({ upper }, j) => upper / units(j)),
    rows,
    evaluations: 0,
    evaluate(x, values, sizes) {
      this.evaluations++;
      last = x.map((value, j) => value * units(j));
      rows.forEach(({ expression }, i) => {
        const terms = termsOf(expression, last, -1).map(([value]) => value * weights(i));
        values[i] = terms.reduce((sum, value) => sum + value);
        sizes[i] = terms.reduce((sum, value) => sum + Math.abs(value), 0);
      });
    },
    gradient(i, into) {
      rows[i].indices.forEach((j, at) => {
        const [, slope] = termsOf(rows[i].expression, last, j).reduce(BINARY.sum);
        into[at] = slope * units(j) * weights(i);
      });
    },
  };
}

const box = (n, lower, upper) => `var x{1..${n}} >= ${lower}, <= ${upper};`;

/** Each as [text, start, least cost]. "HS" numbers are those of Hock and Schittkowski. */
export const KNOWN_OPTIMA = {
  "HS 1": [`${box(2, -5, 5)} minimize f: 100*(x[2]-x[1]^2)^2 + (1-x[1])^2;`, [-2, 1], 0],
  "HS 6": [`${box(2, -9, 9)} minimize f: (1-x[1])^2; c: 10*(x[2]-x[1]^2) = 0;`, [-1.2, 1], 0],
  "HS 7": [
    `${box(2, -9, 9)} minimize f: log(1+x[1]^2) - x[2]; c: (1+x[1]^2)^2 + x[2]^2 = 4;`,
    [2, 2],
    -Math.sqrt(3),
  ],
  "HS 10": [
    `${box(2, -20, 20)} minimize f: x[1]-x[2]; c: 3*x[1]^2 - 2*x[1]*x[2] + x[2]^2 <= 1;`,
    [-10, 10],
    -1,
  ],
  "HS 39": [
    `${box(4, -9, 9)} minimize f: -x[1]; a: x[2] = x[1]^3 + x[3]^2; b: x[1]^2 = x[2] + x[4]^2;`,
    [2, 2, 2, 2],
    -1,
  ],
  "HS 71": [
    `${box(4, 1, 5)} minimize f: x[1]*x[4]*(x[1]+x[2]+x[3]) + x[3];
     a: prod{j in 1..4} x[j] >= 25; b: sum{j in 1..4} x[j]^2 = 40;`,
    [1, 5, 5, 1],
    17.0140173,
  ],
  "HS 106": [
    `var x{j in 1..8} >= if j = 1 then 100 else if j <= 3 then 1000 else 10,
       <= if j <= 3 then 10000 else 1000;
     minimize f: x[1]+x[2]+x[3];
     a: 0.0025*(x[4]+x[6]) <= 1; b: 0.0025*(x[5]+x[7]-x[4]) <= 1; c: 0.01*(x[8]-x[5]) <= 1;
     d: x[1]*x[6] - 833.33252*x[4] - 100*x[1] + 83333.333 >= 0;
     e: x[2]*x[7] - 1250*x[5] - x[2]*x[4] + 1250*x[4] >= 0;
     g: x[3]*x[8] - 1250000 - x[3]*x[5] + 2500*x[5] >= 0;`,
    [5000, 5000, 5000, 200, 350, 150, 225, 425],
    7049.24802,
  ],
  "a circle that blocks full steps": [
    `${box(2, -2, 2)} minimize f: 2*(x[1]^2+x[2]^2-1) - x[1]; c: x[1]^2+x[2]^2 = 1;`,
    [0.6, 0.8],
    -1,
  ],
  "a ray between two goals": [
    `${box(10, 0, 1)} var t >= -1e6, <= 1e6; minimize f: t;
     a: sum{j in 1..10} x[j]^2/10 - t <= 0; b: sum{j in 1..10} (x[j]-2)^2/10 - 3*t <= 1;`,
    [0, 1, 0.3, 0.9, 0, 0, 1, 0.2, 0.1, 0.7, 5],
    (Math.sqrt(2.5) - 1) ** 2,
  ],
  "limits that leave one point": [
    `${box(2, -3, 3)} minimize f: x[1]^2 + x[2]^2 + 3*((x[1]-2)^2 + (x[2]-2)^2);
     a: x[1]^2 + x[2]^2 <= 2; b: (x[1]-2)^2 + (x[2]-2)^2 <= 2;`,
    [1, 1],
    8,
  ],
  "an infinite slope at the start": [
    `${box(2, 0, 4)} minimize f: x[1] - sqrt(x[1]) + (x[2]-1)^2;`,
    [0, 0],
    -0.25,
  ],
  "an infinite slope at the optimum": [
    `${box(2, 0, 4)} minimize f: sqrt(x[1]) + (x[2]-1)^2; c: sqrt(x[1]) + x[2] <= 3;`,
    [1, 3],
    0,
  ],
  "a start outside the domain": [
    `${box(2, -1, 4)} minimize f: x[1] + x[2]; c: log(x[1]) + log(x[2]) >= 0;`,
    [-1, 0],
    2,
  ],
  "a row without slope at the start": [
    `${box(2, 0, 2)} minimize f: (x[1]-0.3)^2 + (x[2]-0.4)^2; c: x[1]^2 + x[2]^2 >= 1;`,
    [0, 0],
    0.25,
  ],
  "tangents that contradict the bounds": [
    `${box(2, 0, 3)} minimize f: x[1] + x[2]; a: x[1]^2 >= 4; b: x[1]*x[2] = 4;`,
    [0.1, 0.1],
    4,
  ],
  "kinks": [`${box(2, -3, 3)} minimize f: abs(x[1]-1) + 2*abs(x[2]+x[1]) + 1;`, [-2, 0.5], 1],
  "a network with a redundant balance and a closed arc": [
    `${box(4, 0, 50)} var open >= 0, <= 0; minimize f: x[1]^2 + x[2]^2 + 2*x[3]^2 - x[4];
     a: x[1] + x[3] + x[4] = 10; b: x[1] = x[2]; c: x[2] + x[3] + x[4] = 10; m: x[4] <= 1e6*open;`,
    [7, 1, 30, 11, 0],
    100,
  ],
  "a square that must vanish": [
    `${box(2, -1, 2)} minimize f: (x[2]-1)^2 + x[1]; c: x[1]^2 <= 0;`,
    [0.7, 0],
    0,
  ],
  "bounds far wider than the values": [
    `var x >= -1e9, <= 1e9; var y >= 0, <= 3; minimize f: (x-1)^2 + (y-2)^2; c: x^2 + y^2 <= 1;`,
    [5, 0],
    (Math.sqrt(5) - 1) ** 2,
  ],
};
