import assert from "node:assert/strict";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { findChromium } from "../../build/chromium.ts";

/** A page in real Chromium. Any error or policy violation in it fails the test at its end. */
export async function openBrowser(options = {}) {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    locale: "en-GB",
    ...options,
  });
  page.setDefaultTimeout(60_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => {
    if (message.type() === "error" && !message.text().startsWith("Failed to load resource")) {
      errors.push(message.text());
    }
  });
  return {
    page,
    button: (name) => page.getByRole("button", { name, exact: true }),
    badge: (text) =>
      page.getByRole("status", { name: "Completeness" }).getByText(text, { exact: true }).waitFor(),
    cells: async () => (await page.getByRole("gridcell").allTextContents()).map(Number),
    /** Fails on anything that axe rates serious or critical on the present screen. */
    async accessible() {
      await page.evaluate(`void (window.axe ?? (() => { ${axe.source} })())`);
      const violations = await page.evaluate(async () => {
        const finite = document.getAnimations()
          .filter(({ effect }) => effect.getComputedTiming().endTime < Infinity);
        await Promise.allSettled(finite.map(({ finished }) => finished));
        return (await globalThis.axe.run({ resultTypes: ["violations"] })).violations;
      });
      const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact))
        .flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`)
        );
      assert.deepEqual(serious, []);
    },
    async drop(name, content) {
      const dataTransfer = await page.evaluateHandle(([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      }, [name, [...typeof content === "string" ? new TextEncoder().encode(content) : content]]);
      await page.locator("main").dispatchEvent("drop", { dataTransfer });
    },
    async [Symbol.asyncDispose]() {
      await browser.close();
      assert.deepEqual(errors, []);
    },
  };
}
