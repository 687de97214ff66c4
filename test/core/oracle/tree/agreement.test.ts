import assert from "node:assert/strict";
import { assertAgreement } from "../../../support/agreement.ts";
import { FAMILIES } from "../../../support/structured-models.ts";

for (const family of Object.keys(FAMILIES)) {
  Deno.test(`the tree, HiGHS and enumeration agree (${family})`, async () => {
    let points = 0;
    for (let seed = 0; seed < 10; seed++) points += await assertAgreement(family, seed, [4, 13]);
    assert.ok(points > 10);
  });
}
