import assert from "node:assert/strict";
import { Zones } from "../../../../src-core/frontier/zones.ts";
import { LocalSearch, suitsLocalSearch } from "../../../../src-core/oracle/tree/local-search.ts";
import { Matrix } from "../../../../src-core/oracle/tree/matrix.ts";
import { TreeSearch } from "../../../../src-core/oracle/tree/search.ts";
import { sortedKeys } from "../../../support/frontier-checks.ts";
import { seededRandom } from "../../../support/random-models.ts";
import { enumerateFrontier, structuredModel } from "../../../support/structured-models.ts";

const rowOf = ({ expression }) => ({
  indices: expression.indices,
  values: expression.coefficients,
});
const levelOf = (row, x) => row.indices.reduce((sum, j, e) => sum + row.values[e] * x[j], 0);

function matrixOf({ variables, constraints, objectives }) {
  return new Matrix({
    lower: variables.map(({ lower }) => lower),
    upper: variables.map(({ upper }) => upper),
    constraints: constraints.map((row) => ({ ...rowOf(row), lower: row.lower, upper: row.upper })),
    goals: objectives.map(rowOf),
  });
}

/** An assignment with some rows negated or loosened, and two choices fixed. */
function network(seed) {
  const { integer } = seededRandom(seed);
  const model = structuredModel("assignment", seed, 18, 2 + seed % 3);
  for (const row of model.constraints) {
    if (integer(0, 3) === 0) row.lower = -Infinity;
    if (integer(0, 1) === 0) continue;
    row.expression.coefficients = row.expression.coefficients.map((value) => -value);
    [row.lower, row.upper] = [-row.upper, -row.lower];
  }
  model.variables[integer(0, 17)].upper = 0;
  model.variables[integer(18, 35)].lower = 1;
  return model;
}

/** A whole search that looks around each of the tree's solutions at once. */
function searchWithNeighbours(matrix) {
  const search = new TreeSearch(matrix), local = new LocalSearch(matrix);
  const zones = new Zones(matrix.problem.goals.length), byTree = [], neighbours = [];
  zones.add(matrix.rowUpper.subarray(matrix.constraintCount));
  search.begin(zones, (found) => {
    if (zones.insert(found.point).length === 0) return;
    byTree.push(found);
    neighbours.push(...local.around([found], zones, search.root));
  });
  assert.equal(search.run(() => false), "finished");
  search.dispose();
  return { byTree, neighbours };
}

Deno.test("neighbours are true solutions, and the frontier stays that of brute force", () => {
  let count = 0;
  for (let seed = 0; seed < 30; seed++) {
    const model = network(seed), matrix = matrixOf(model);
    const { lower, upper, constraints, goals } = matrix.problem;
    assert.ok(suitsLocalSearch(matrix));
    const { byTree, neighbours } = searchWithNeighbours(matrix);
    for (const { values, point } of neighbours) {
      assert.ok(values.every((value, j) => value === lower[j] || value === upper[j]));
      for (const row of constraints) {
        assert.ok(row.lower <= levelOf(row, values) && levelOf(row, values) <= row.upper);
      }
      assert.deepEqual([...point], goals.map((goal) => levelOf(goal, values)));
    }
    const points = [...byTree, ...neighbours].map(({ point }) => [...point]);
    const best = points.filter((point) =>
      !points.some((other) => other !== point && other.every((level, k) => level <= point[k]))
    );
    assert.deepEqual(sortedKeys(best), sortedKeys(enumerateFrontier(model)), `seed ${seed}`);
    count += neighbours.length;
  }
  assert.ok(count > 100, `${count} neighbours`);
});

Deno.test("local search is only for networks of yes/no choices", () => {
  for (const family of ["knapsack", "covering", "equalities", "generalIntegers"]) {
    assert.ok(!suitsLocalSearch(matrixOf(structuredModel(family, 1, 18, 2))), family);
  }
  const wide = structuredModel("assignment", 1, 18, 2);
  wide.variables[0].upper = 2;
  assert.ok(!suitsLocalSearch(matrixOf(wide)));
});
