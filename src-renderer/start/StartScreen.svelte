<script lang="ts">
import { FileUp, FolderOpen, Pencil } from "@lucide/svelte";
import type { ReplyOf } from "../../src-main/api/contract.ts";
import type { RecentProject } from "../../src-main/api/views.ts";
import { perform } from "../commands.ts";
import { call } from "../host/client.ts";
import logo from "../ui/logo.svg";
import { messages } from "../ui/messages.svelte.ts";
import ThemeButton from "../ui/ThemeButton.svelte";
import ExampleCard from "./ExampleCard.svelte";
import RecentList from "./RecentList.svelte";
import UnsavedList from "./UnsavedList.svelte";

let start: ReplyOf<"listStart"> = $state.raw({ recent: [], unsaved: [], examples: [] });
const recent: RecentProject[] = $derived(
  start.recent.filter(({ path }) => !start.unsaved.some((work) => work.path === path)),
);

function refresh(): void {
  call("listStart", {}).then((reply) => start = reply, messages.fail);
}
refresh();
</script>

<main>
  <div class="column">
    <header>
      <img src={logo} alt="">
      <span>Frontier Studio</span>
      <ThemeButton />
    </header>

    {#if start.unsaved.length > 0}<UnsavedList works={start.unsaved} onchange={refresh} />{/if}

    <section class="welcome">
      <div>
        <h1>See every trade-off.<br>Choose with confidence.</h1>
        <p>
          When goals conflict there is no single best answer. Frontier Studio finds every option
          worth considering, and proves that none is missing.
        </p>
      </div>
      <div class="drop">
        <FileUp />
        <strong>Drop a spreadsheet, a model or a project</strong>
        <span class="soft">.xlsx  .csv  .mod  .lp  .mps  .frontier and more</span>
        <div class="phrase">
          <button class="button primary" onclick={() => perform("open")}><FolderOpen /> Open a file</button>
          <button class="button" onclick={() => messages.attempt(() => call("newModel", {}))}><Pencil /> Write a model</button>
        </div>
      </div>
    </section>

    {#if recent.length > 0}
      <section>
        <h2>Recent projects</h2>
        <RecentList projects={recent} onchange={refresh} />
      </section>
    {/if}

    <section>
      <h2>Try an example <span class="soft">with made-up data</span></h2>
      <ul class="examples">
        {#each start.examples as example (example.id)}<li><ExampleCard {example} /></li>{/each}
      </ul>
    </section>
  </div>
</main>

<style>
main {
  overflow-y: auto;
}

.column {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-6);
  max-width: 68rem;
  margin: auto;
  padding: var(--space-5) var(--space-6) var(--space-6);
}

header {
  display: grid;
  grid-template-columns: 2rem 1fr auto;
  gap: var(--space-3);
  align-items: center;
  font-size: var(--text-l);
  font-weight: 620;
}

.welcome {
  display: grid;
  grid-template-columns: 1.3fr 1fr;
  gap: var(--space-6);
  align-items: center;
}

h1 {
  font-size: var(--text-display);
  letter-spacing: -0.03em;
  line-height: 1.12;
}

.welcome p {
  max-width: 30rem;
  margin-top: var(--space-4);
  color: var(--ink-soft);
  font-size: var(--text-l);
}

.drop {
  display: grid;
  gap: var(--space-1);
  justify-items: center;
  padding: var(--space-5);
  border: 1.5px dashed var(--line-strong);
  border-radius: var(--radius-m);
  background: var(--surface);
  text-align: center;
  white-space: pre-wrap;
}

.drop > :global(svg) {
  margin: var(--space-2);
  color: var(--accent);
  font-size: var(--text-xl);
}

.drop .phrase {
  margin: var(--space-3) 0 var(--space-2);
}

h2 {
  margin-bottom: var(--space-3);
}

h2 span {
  margin-left: var(--space-2);
  font-weight: 400;
  letter-spacing: 0;
}

.examples {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: var(--space-4);
}
</style>
