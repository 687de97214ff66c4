// What the tests of the two αBB methods share.
import { solve } from "../../../../src-core/mod.ts";
import { Halt } from "../../../../src-core/oracle/halt.ts";
import { Pacer } from "../../../../src-core/oracle/nonlinear/oracle.ts";

/** The closed forms are themselves rounded. */
const ROUNDING = 1e-9;

export const isInSomeBox = ({ variables, lower, upper }, solution) =>
  lower.some((_, i) =>
    variables.every((name, j) => {
      const x = solution[name] ?? 0, slack = ROUNDING * Math.abs(x);
      return x >= lower[i][j] - slack && x <= upper[i][j] + slack;
    })
  );

/** A run whose time is up at its nth look at the clock, so that it always ends in the same place. */
export async function stoppedAfter(looks, model, settings) {
  const original = Object.getOwnPropertyDescriptor(Pacer.prototype, "isDue");
  Object.defineProperty(Pacer.prototype, "isDue", {
    get() {
      if (--looks === 0) throw new Halt("time-limit");
      return false;
    },
  });
  try {
    return await solve(model, settings);
  } finally {
    Object.defineProperty(Pacer.prototype, "isDue", original);
  }
}
