import assert from "node:assert/strict";
import { openBrowser } from "../support/browser.ts";
import { scratch, startHost } from "../support/processes.ts";
import { PASSWORD, queueTest, startRedis, startWorker } from "../support/queue.ts";
import { endless } from "../support/sample-models.ts";

queueTest("a search is sent to a queue from Advanced, and says how its workers stand", async () => {
  using place = scratch();
  await using redis = await startRedis(place);
  await using worker = await startWorker(place, redis);
  await using host = await startHost(place, place.write("a.lp", endless()));
  await using browser = await openBrowser();
  const { page, button, badge, accessible } = browser;
  await page.goto(host.url);
  await button("Advanced").click();
  await page.getByLabel("Queue of other machines").fill(redis.url);
  await button("Solve").click();
  await page.getByText("needs a password").waitFor();

  await button("Advanced").click();
  await page.getByLabel("Password of the queue").fill(PASSWORD);
  await accessible();
  await button("Solve").click();
  await page.getByText("Queue: 1 worker with 1 thread").waitFor();
  await worker.stop();
  await page.getByText(`waiting, since the queue at ${redis.url} has no worker`).waitFor();
  await button("Stop").click();
  await badge("Not complete");
  assert.ok(!(await page.evaluate(() => JSON.stringify(localStorage))).includes(PASSWORD));
});
