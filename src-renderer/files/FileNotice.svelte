<script lang="ts">
import { X } from "@lucide/svelte";
import type { ProjectView } from "../../src-main/api/views.ts";
import { perform } from "../commands.ts";

const { project }: { project: ProjectView } = $props();

let isDismissed: boolean = $state(false);
</script>

{#if project.readOnly}
  <div class="notice" role="status">
  <p>You can look at this project but not change it, because {project.readOnly}.</p>
  <button class="link" onclick={() => perform("save-as")}>Save a copy to work on</button>
</div>
{:else if project.backup && !isDismissed}
  <div class="notice" role="status">
  <p>This project was upgraded from an older format. The file as it was is kept as {project.backup}</p>
  <button aria-label="Dismiss" title="Dismiss" onclick={() => isDismissed = true}><X /></button>
</div>
{/if}

<style>
.notice {
  display: flex;
  gap: var(--space-3);
  align-items: center;
  justify-content: center;
  border-radius: 0;
}

button {
  display: flex;
  flex: none;
}
</style>
