import assert from "node:assert/strict";
import { ABS, COS, EXP, LOG, power, SIN } from "../../../../src-core/model/nonlinear/curves.ts";
import { Ranges } from "../../../../src-core/model/nonlinear/ranges.ts";
import { tighten } from "../../../../src-core/model/nonlinear/tightening.ts";
import { supportingLine } from "../../../../src-core/oracle/nonlinear/lines.ts";
import { toNonlinearProblem } from "../../../../src-core/oracle/nonlinear/problem.ts";
import { Relaxation } from "../../../../src-core/oracle/nonlinear/relaxation.ts";
import { valuesAt } from "../../../support/enclosure-checks.ts";
import { randomNonlinearModel, sampledSolutions } from "../../../support/random-formulas.ts";
import { seededRandom } from "../../../support/random-models.ts";

Deno.test("a supporting line stays below its curve, and is as high as any chord allows", () => {
  const random = seededRandom(3);
  const curves = [EXP, LOG, ABS, SIN, COS, ...[2, 3, 4, 5, 0.5, 1.5, -1, -2, -0.5].map(power)];
  for (let trial = 0; trial < 1500; trial++) {
    const curve = random.pick(curves),
      side = random.pick([1, -1]),
      width = random.pick([1e-3, 1, 4, 9]);
    const lower = curve.domain ? random.pick([0.05, 1]) : 6 * random.next() - 5;
    const grid = Array.from({ length: 61 }, (_, i) => lower + width * i / 60),
      at = (z) => side * curve.at(z);
    const place = random.integer(1, 59), z = grid[place], label = `trial ${trial}`;
    const { slope, height } = supportingLine(curve, side, { lower, upper: grid[60] }, z);
    assert.ok(grid.every((z) => slope * z + height <= at(z)), label);
    const envelope = Math.min(
      at(z),
      ...grid.slice(0, place).flatMap((a) =>
        grid.slice(place + 1).map((b) => at(a) + (at(b) - at(a)) * (z - a) / (b - a))
      ),
    );
    const size = Math.max(...grid.map((z) => Math.abs(at(z))));
    assert.ok(slope * z + height >= envelope - 0.02 * size, label);
  }
});

Deno.test("a relaxation never cuts off a solution, as it moves from box to box with its cuts", () => {
  let checked = 0;
  for (let seed = 0; seed < 150; seed++) {
    const random = seededRandom(seed),
      model = randomNonlinearModel(random),
      problem = toNonlinearProblem(model);
    const samples = sampledSolutions(random, model, 150), { variables } = model;
    if (samples.length === 0) continue;
    assert.ok(!problem.isEmpty, `seed ${seed}`);
    const relaxation = new Relaxation(problem);
    for (let visit = 0; visit < 6; visit++) {
      const ranges = new Ranges(problem.graph, problem.ranges),
        ends = [random.pick(samples), random.pick(samples)];
      const isInside = (sample) =>
        variables.every(({ name }) =>
          (sample[name] - ends[0][name]) * (sample[name] - ends[1][name]) <= 0
        );
      for (const j of problem.tape.variables) {
        const [a, b] = ends.map((end) => end[variables[j].name]);
        ranges.narrow(j, Math.min(a, b), Math.max(a, b));
      }
      assert.ok(tighten(ranges, problem.linkedTape, 2), `seed ${seed}`);
      const ray = { origin: [0, 0], direction: [0.1 + random.next(), 0.1 + random.next()] };
      relaxation.aimAt(ray);
      relaxation.confine(ranges);
      for (let round = 0; round < 8 && relaxation.solve() < Infinity && relaxation.separate();) {
        round++;
      }
      const bound = relaxation.solve(), { weights, level } = relaxation.halfSpace();
      for (const sample of samples.filter(isInside)) {
        const point = valuesAt(model, sample).map((value, k) => problem.signs[k] * value);
        const slack = 1e-11 * (1 + Math.abs(point[0]) + Math.abs(point[1]));
        assert.ok(
          bound <= Math.max(...point.map((y, k) => y / ray.direction[k])) + slack,
          `seed ${seed}`,
        );
        assert.ok(level <= weights[0] * point[0] + weights[1] * point[1] + slack, `seed ${seed}`);
        checked++;
      }
    }
  }
  assert.ok(checked > 5000, `only ${checked} samples were checked`);
});
