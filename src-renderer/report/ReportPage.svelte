<script lang="ts">
import { Download, Printer } from "@lucide/svelte";
import * as z from "zod/mini";
import { desk, Remembered } from "../desk/desk.svelte.ts";
import { page } from "../desk/page.ts";
import { finalChoice, goalStyles } from "../desk/settings.ts";
import { writeChosen } from "../files/file-actions.ts";
import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import { scenarios } from "../scenarios/scenarios.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";
import { hintsFor } from "./hints.ts";
import Preview from "./Preview.svelte";

const title = new Remembered("reportTitle", z.string(), "");

const request = $derived({
  title: title.value,
  runId: host.run?.id,
  isUnderWay: host.run?.outcome === null,
});
const address: string = $derived(`api/report?${new URLSearchParams({
  title: request.title,
  ...request.runId !== undefined && { run: String(request.runId) },
  ...request.isUnderWay && { underWay: "" },
})}`);
/** Changes whenever something that the report shows does. */
const version: string = $derived(
  JSON.stringify([
    host.project,
    desk.steps,
    goalStyles.value,
    scenarios.all.map(({ run, verdicts }) => [run?.outcome?.status, verdicts]),
  ]),
);
const hints = $derived(host.project ? hintsFor(host.project, host.run, finalChoice.value) : []);

let preview: Preview | undefined = $state();

async function save(): Promise<void> {
  await desk.saved();
  const reply = await writeChosen(
    "html",
    "What it holds will be lost.",
    (path, replace) => call("saveReport", { path, replace, ...request }),
  );
  if (reply) messages.say("Report saved. It opens in any browser.", "good");
}
</script>

<main>
  <div class="side">
    <div>
      <h2>Your report</h2>
      <p class="lead">One file with your choice, the reasons and what was proved. It opens in any browser.</p>
    </div>
    <label class="field">
      Report title
      <input dir="auto" maxlength="200" placeholder={host.project?.name} value={title.value}
        oninput={({ currentTarget }) => title.set(currentTarget.value)}>
    </label>
    <div class="field actions">
      <button class="button primary"
        onclick={() => messages.attempt(save)}><Download /> Save the report</button>
      <button class="button"
        onclick={() => preview?.print()}><Printer /> Print or save as PDF</button>
    </div>
    {#if hints.length > 0}
      <section aria-label="Before you send it">
        <h3 class="eyebrow">Before you send it</h3>
        {#each hints as { text, action, place } (text)}
          <p>{text} <button class="link" onclick={() => page.set(place)}>{action}</button></p>
        {/each}
      </section>
    {/if}
  </div>
  <Preview bind:this={preview} {address} {version} />
</main>

<style>
main {
  display: grid;
  flex: 1;
  grid-template-columns: 17rem minmax(0, 56rem);
  grid-template-rows: minmax(0, 1fr);
  gap: var(--space-5);
  justify-content: center;
  min-height: 0;
  padding: var(--space-4) var(--space-5);
}

.side {
  display: grid;
  gap: var(--space-4);
  align-content: start;
  padding: var(--space-1);
  overflow-y: auto;
}

h2 {
  font-size: var(--text-xl);
}

.lead {
  color: var(--ink-soft);
}

.actions,
section {
  display: grid;
  gap: var(--space-2);
}

section p {
  padding: var(--space-2) var(--space-3);
  border: 1px solid var(--line);
  border-radius: var(--radius-s);
  background: var(--surface);
}

.link {
  display: block;
}
</style>
