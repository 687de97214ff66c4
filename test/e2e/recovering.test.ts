import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { Project } from "../../src-main/project/project.ts";
import { openBrowser } from "../support/browser.ts";
import { killableHost } from "../support/killable-host.ts";
import { eventually, scratch } from "../support/processes.ts";
import { savedProject } from "../support/projects.ts";
import { SITES } from "../support/sample-models.ts";

Deno.test("after a crash the start screen offers what was unsaved, and files say how they stand", async () => {
  using place = scratch();
  await using browser = await openBrowser();
  const { page, button, badge } = browser;
  await using crashing = await killableHost(place);
  await crashing.call("openPath", { path: place.write("sites.lp", SITES) });
  await crashing.call("solve");
  await eventually(() => crashing.state.project?.runs[0]?.outcome);
  await crashing.call("newModel");
  await page.goto(crashing.url);
  await page.locator(".cm-content").click();
  const kept = page.waitForResponse((response) =>
    response.request().postData()?.includes("a late thought")
  );
  await page.keyboard.insertText("# a late thought");
  await kept;
  await crashing.kill();

  await using host = await killableHost(place);
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await page.goto(host.url);
    await page.getByRole("region", { name: "Unsaved work from last time" }).waitFor();
    await browser.accessible();
  }
  await button("Recover New model.mod").click();
  await page.getByText("# a late thought").waitFor();
  await button("Cancel").click();
  await button("Discard").click();
  await button("Recover sites").click();
  await badge("Proven complete");

  const path = place.write("old.frontier", savedProject(1));
  await host.call("openPath", { path });
  await page.getByText(`kept as ${place.path("old (format 1 backup).frontier")}`).waitFor();
  await browser.accessible();
  await button("Projects").click();
  await page.getByText(path).waitFor();
  const rival = Project.open(path);
  await page.getByText(path).click();
  await page.getByRole("alert").getByText(/is open in another Frontier Studio window/).waitFor();
  rival.close();

  // Not even the superuser can write a database whose header names a later writer.
  const sealed = savedProject().fill(3, 18, 19);
  await host.call("openPath", { path: place.write("sealed.frontier", sealed) });
  await page.getByText("Read-only", { exact: true }).waitFor();
  await button("Save a copy to work on").waitFor();
  await browser.accessible();
  assert.deepEqual(readFileSync(place.path("sealed.frontier")), sealed);
});
