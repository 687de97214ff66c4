<script lang="ts">
import WorksheetScreen from "./author/WorksheetScreen.svelte";
import { perform, performShortcut } from "./commands.ts";
import { desk } from "./desk/desk.svelte.ts";
import { chooser } from "./files/chooser.svelte.ts";
import DropTarget from "./files/DropTarget.svelte";
import FileDialog from "./files/FileDialog.svelte";
import { listen } from "./host/client.ts";
import { host } from "./host/mirror.svelte.ts";
import { paced } from "./host/pacer.ts";
import ProjectScreen from "./project/ProjectScreen.svelte";
import { scenarios } from "./scenarios/scenarios.svelte.ts";
import StartScreen from "./start/StartScreen.svelte";
import Messages from "./ui/Messages.svelte";
import { messages } from "./ui/messages.svelte.ts";

listen(
  paced((event) => {
    if (event.type === "menu") perform(event.command);
    else if (event.type === "failure") messages.say(event.message, "bad");
    else if (event.type === "desk") desk.apply(event);
    else if (event.type === "scenarios") scenarios.all = event.scenarios;
    else host.apply(event);
  }),
  () => host.lost = true,
);
</script>

<svelte:window onkeydown={performShortcut} onpagehide={() => desk.leave()} />
<svelte:head>
  <title>{host.project ? `${host.project.name} – Frontier Studio` : "Frontier Studio"}</title>
</svelte:head>

<div class="window">
  {#if host.lost}
    <p class="notice" role="alert">
      Frontier Studio is no longer running. Your results and shortlist are saved: start it again to go on.
    </p>
  {/if}
  {#if host.worksheet}
    {#key host.worksheet.version}<WorksheetScreen sheet={host.worksheet} />{/key}
  {:else if host.project}
    {#key host.project.session}<ProjectScreen project={host.project} />{/key}
  {:else if host.project === null}
    <StartScreen />
  {/if}
</div>

{#if chooser.pending}<FileDialog {...chooser.pending} />{/if}
<Messages />
<DropTarget />

<style>
.window {
  display: flex;
  flex-direction: column;
  height: 100%;
}

.notice {
  border-radius: 0;
  text-align: center;
}
</style>
