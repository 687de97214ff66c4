// A solver's first solves are slow, as its code is compiled on the way. A made-up model takes them.
import type { LinearExpression, Model } from "../../src-core/model/model.ts";
import { ask } from "../../src-core/queries/ask.ts";

const sum = (...coefficients: number[]): LinearExpression => (
  { kind: "linear", constant: 0, indices: [...coefficients.keys()], coefficients }
);

export async function warmUp(isInteger: boolean): Promise<void> {
  const model: Model = {
    name: "warm-up",
    variables: ["a", "b", "c", "d"].map((name, j) => ({
      name,
      lower: 0,
      upper: 5,
      integer: isInteger || j < 2,
    })),
    constraints: [
      { name: "need", expression: sum(3, 2, 1, 2), lower: 11, upper: Infinity },
      { name: "room", expression: sum(1, 2, 2, 1), lower: -Infinity, upper: 12 },
    ],
    objectives: [
      { name: "f", sense: "min", expression: sum(7, 2, 1, 5) },
      { name: "g", sense: "min", expression: sum(1, 5, 3, 2) },
    ],
  };
  await ask(model, { kind: "prefer", targets: [15, 10] });
}
