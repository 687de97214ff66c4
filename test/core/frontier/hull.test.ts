import assert from "node:assert/strict";
import { Hull } from "../../../src-core/frontier/hull/hull.ts";
import { boundedFaces, Incidence } from "../../../src-core/frontier/hull/incidence.ts";
import { convexPolygon } from "../../../src-core/frontier/hull/polygon.ts";
import { dot, inFloats } from "../../../src-core/frontier/hull/whole-vectors.ts";
import { seededRandom } from "../../support/random-models.ts";
import { extremeRays } from "../../support/upper-images.ts";

const member = (...entries) => ({ vector: entries.map(BigInt) });
const keys = (vectors) => vectors.map(String).sort();
const vectorsOf = (members) => members.map(({ vector }) => vector);

/** A small grid repeats points, and puts many on one plane. */
function gridPoints(seed, dimension, side) {
  const random = seededRandom(seed);
  return Array.from(
    { length: dimension + random.integer(2, 7) },
    () => member(...Array.from({ length: dimension }, () => random.integer(0, side)), 1),
  );
}

/** A vertex is the only point on all of its planes. */
function isAlone(vector, points, planes) {
  const own = planes.filter((plane) => dot(plane, vector) === 0n);
  return vectorsOf(points).every((other) =>
    `${other}` === `${vector}` || own.some((plane) => dot(plane, other) !== 0n)
  );
}

Deno.test("facets and vertices equal those from trying every subset, in 1 to 5 dimensions", () => {
  let compared = 0;
  for (let seed = 0; seed < 200; seed++) {
    const dimension = 1 + seed % 5, points = gridPoints(seed, dimension, [1, 2, 1000][seed % 3]);
    const hull = new Hull(dimension + 1, points);
    assert.ok(points.every(({ vector }) => hull.contains(vector)), `seed ${seed}`);
    if (hull.equations.length > 0) continue;
    const planes = extremeRays(vectorsOf(points)), vertices = hull.extremes();
    assert.deepEqual(keys([...hull.facets].map(({ plane }) => plane)), keys(planes));
    const expected = new Set(
      vectorsOf(points).filter((x) => isAlone(x, points, planes)).map(String),
    );
    assert.deepEqual(keys(vectorsOf(vertices)), keys([...expected]), `seed ${seed}`);
    for (const { plane, members } of hull.facets) {
      for (const vertex of vertices) {
        assert.equal(members.includes(vertex), dot(plane, vertex.vector) === 0n, `seed ${seed}`);
      }
    }
    compared++;
  }
  assert.ok(compared > 150);
});

Deno.test("a flat hull has the vertices that it has in its own plane", () => {
  for (let seed = 0; seed < 40; seed++) {
    const points = gridPoints(seed, 2, 3);
    const lift = ([x, y, w]) => [x, 2n * x - y + w, y, x + y, w];
    const flat = new Hull(5, points.map(({ vector }) => ({ vector: lift(vector) })));
    const own = new Hull(3, points);
    assert.equal(flat.equations.length, own.equations.length + 2);
    assert.deepEqual(vectorsOf(flat.extremes()), vectorsOf(own.extremes()).map(lift));
    assert.equal(flat.contains(lift(points[0].vector).with(1, 99n)), false);
  }
});

Deno.test("a point one unit beyond a facet is seen, where floats are blind or overflow", () => {
  for (const far of [10n ** 30n, 10n ** 400n]) {
    const hull = new Hull(3, [member(0, 0, 1), member(2n * far, 0, 1), member(0, 2n * far, 1)]);
    assert.equal(hull.add(member(far, far, 1)), false);
    assert.equal(hull.add(member(far, far + 1n, 1)), true);
    assert.equal(hull.extremes().length, 4);
    const [whole, half] = inFloats([2n * far, far]);
    assert.equal(whole / half, 2);
  }
});

Deno.test("a cube's corner has three neighbours, and no diagonal is one", () => {
  const corners = Array.from({ length: 8 }, (_, i) => member(i & 1, i >> 1 & 1, i >> 2, 1));
  const neighbours = new Incidence(new Hull(4, corners).facets).neighbours(corners[0]);
  assert.deepEqual(neighbours.map((corner) => corners.indexOf(corner)).sort(), [1, 2, 4]);
});

Deno.test("the maximal efficient faces need not be facets", () => {
  // Przybylski, Klamroth and Lacour's example has a triangle and an edge.
  const points = [[11, 11, 14], [15, 9, 17], [19, 14, 10], [13, 16, 11]].map((y) =>
    member(...y, 1)
  );
  const rays = [member(1, 0, 0, 0), member(0, 1, 0, 0), member(0, 0, 1, 0)];
  const { facets } = new Hull(4, [...rays, ...points]);
  const faces = boundedFaces([...facets], (x) => rays.includes(x));
  assert.deepEqual(keys(faces.map((face) => face.map((x) => points.indexOf(x)).sort())), [
    "0,1",
    "0,2,3",
  ]);
});

Deno.test("a polygon of weights drops repeated, inner and collinear points", () => {
  const polygon = (...points) => convexPolygon(points.map((x) => x.map(BigInt))).map(String);
  assert.deepEqual(
    polygon([1, 1, 1], [0, 1, 0], [1, 0, 0], [1, 1, 0], [0, 0, 1], [0, 0, 2]),
    ["0,0,1", "1,0,0", "0,1,0"],
  );
  assert.deepEqual(polygon([1, 0, 0], [1, 1, 0], [0, 1, 0]), ["0,1,0", "1,0,0"]);
  assert.deepEqual(polygon([1, 1, 1], [2, 2, 2]), ["1,1,1"]);
});
