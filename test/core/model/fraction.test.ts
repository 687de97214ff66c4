import assert from "node:assert/strict";
import {
  ceilDivide,
  decimalSum,
  floorDivide,
  fraction,
  toFraction,
  toNumber,
} from "../../../src-core/model/fraction.ts";
import { seededRandom } from "../../support/random-models.ts";

const shown = ({ numerator, denominator }) => `${numerator}/${denominator}`;

Deno.test("a fraction is in lowest terms with a positive denominator", () => {
  assert.deepEqual([fraction(6n, -4n), fraction(0n, -5n)].map(shown), ["-3/2", "0/1"]);
});

Deno.test("a float stands for the number that its author meant", () => {
  const meanings = [
    [-0.1, "-1/10"],
    [1e-7, "1/10000000"],
    [1e21, "1000000000000000000000/1"],
    [0.1 + 0.2, "3/10"],
    [1.1 * 1.1, "121/100"],
    [1 / 3, "1/3"],
    [-0.666666666666667, "-2/3"],
    [123457 / 1200, "123457/1200"],
    [0.333, "333/1000"],
    [1.00000000000001, "100000000000001/100000000000000"],
    [2 ** 53 - 1, "9007199254740991/1"],
  ];
  for (const [value, meant] of meanings) assert.equal(shown(toFraction(value)), meant);
});

Deno.test("decimals of up to 13 digits are read exactly and come back unchanged", () => {
  const random = seededRandom(1);
  for (let i = 0; i < 2000; i++) {
    const digits = BigInt(random.integer(-999_999, 999_999) * 1e7 + random.integer(0, 9_999_999));
    const places = random.integer(0, 20);
    const value = Number(`${digits}e-${places}`);
    assert.deepEqual(toFraction(value), fraction(digits, 10n ** BigInt(places)));
    assert.equal(toNumber(toFraction(value)), value);
  }
});

Deno.test("division rounds down or up for every pair of signs", () => {
  for (let a = -7; a <= 7; a++) {
    for (const b of [-3, -1, 1, 2, 7]) {
      assert.equal(floorDivide(BigInt(a), BigInt(b)), BigInt(Math.floor(a / b)));
      assert.equal(ceilDivide(BigInt(a), BigInt(b)), BigInt(Math.ceil(a / b)));
    }
  }
});

Deno.test("decimals add as on paper", () => {
  assert.equal(decimalSum(0.3, -0.1), 0.2);
  assert.equal(decimalSum(1000000.1, -1000000), 0.1);
  assert.equal(decimalSum(Infinity, -1), Infinity);
});
