import assert from "node:assert/strict";
import { Archive } from "../../../src-core/frontier/archive.ts";
import { sortedKeys } from "../../support/frontier-checks.ts";
import { seededRandom } from "../../support/random-models.ts";

const covers = (a, b) => a.every((value, k) => value <= b[k]);

Deno.test("an archive holds exactly the nondominated points offered, and tells what left", () => {
  for (let seed = 0; seed < 100; seed++) {
    const random = seededRandom(seed);
    const [archive, mirror, offered] = [new Archive(), new Set(), []];
    for (let i = 0; i < 30; i++) {
      const entry = { point: Array.from({ length: 1 + seed % 5 }, () => random.integer(-2, 3)) };
      const isCovered = offered.some((point) => covers(point, entry.point));
      assert.equal(archive.covers(entry.point), isCovered);
      const displaced = archive.add(entry);
      assert.equal(displaced === undefined, isCovered);
      displaced?.forEach((old) => mirror.delete(old));
      if (displaced) mirror.add(entry);
      offered.push(entry.point);
    }
    const efficient = offered.filter((b) => !offered.some((a) => covers(a, b) && !covers(b, a)));
    const kept = archive.entries.map(({ point }) => point);
    assert.deepEqual(sortedKeys(kept), [...new Set(sortedKeys(efficient))]);
    assert.deepEqual(new Set(archive.entries), mirror);
  }
});
