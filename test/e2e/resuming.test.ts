import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { openBrowser } from "../support/browser.ts";
import { scratch, startHost } from "../support/processes.ts";

Deno.test("Continue finishes a saved search, and the shortlist stays with it", async () => {
  using place = scratch();
  await using browser = await openBrowser();
  const { page, button, badge, accessible } = browser;
  const saved = readFileSync(new URL("../fixtures/format-6.frontier", import.meta.url));
  await using host = await startHost(place, place.write("crates.frontier", saved));
  await page.goto(host.url);
  await badge("Not complete");
  await page.getByRole("row", { name: "63 59 23" }).click();
  await button("Add to shortlist").click();
  await accessible();

  await button("Continue").click();
  await badge("Proven complete");
  await page.getByRole("heading", { name: /^\d+ options worth considering$/ }).waitFor();
  assert.equal(await button("Continue").count(), 0);
  await page.getByRole("row", { name: "63 59 23" }).click();
  assert.equal(await button("Add to shortlist").count(), 0);
});
