<script lang="ts">
import { Check, FolderOpen, Lock, Save } from "@lucide/svelte";
import type { ProjectView } from "../../src-main/api/views.ts";
import { perform } from "../commands.ts";
import HistoryMenu from "../desk/HistoryMenu.svelte";
import PageTabs from "../desk/PageTabs.svelte";
import type { Exploration } from "../explore/exploration.svelte.ts";
import logo from "../ui/logo.svg";
import ThemeButton from "../ui/ThemeButton.svelte";
import ExportMenu from "./ExportMenu.svelte";

const { project, view }: { project: ProjectView; view: Exploration } = $props();

const saving: string = $derived(project.path ? "Save as" : "Save");
</script>

<header>
  <div>
    <button class="button quiet home" aria-label="Projects" title="Back to the start screen" onclick={() => perform("close")}>
      <img src={logo} alt=""> <span class="wide">Projects</span>
    </button>
    <span class="soft" aria-hidden="true">/</span>
    <h1 class="clip" dir="auto">{project.name}</h1>
    {#if project.readOnly}
      <span class="soft state" title={project.path}><Lock /> Read-only</span>
    {:else if project.path}
      <span class="soft state" title={project.path}><Check /> Saved</span>
    {:else}
      <span class="soft state" title="Once solved, it is kept under Recent projects until you save it">Draft</span>
    {/if}
  </div>
  <PageTabs />
  <div class="actions">
    <HistoryMenu {project} />
    <button class="button quiet icon" aria-label="Open" title="Open"
      onclick={() => perform("open")}><FolderOpen /></button>
    <button class="button quiet" aria-label={saving} title={saving}
      onclick={() => perform("save-as")}>
      <Save /> <span class="wide">{saving}</span>
    </button>
    <ExportMenu {view} />
    <ThemeButton />
  </div>
</header>

<style>
header {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto 1fr;
  gap: var(--space-2);
  align-items: center;
  padding: var(--space-2);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

.home {
  padding: 0 var(--space-2);
  color: var(--ink-soft);
}

img {
  width: 1.625rem;
}

h1 {
  margin-left: var(--space-2);
  font-size: var(--text-m);
}

.state {
  display: flex;
  gap: var(--space-1);
  align-items: center;
  padding: 0.125rem var(--space-2);
  border-radius: 1rem;
  white-space: nowrap;
  background: var(--hover);
}

div {
  display: flex;
  gap: var(--space-2);
  align-items: center;
}

.actions {
  gap: 0;
  justify-content: end;
}

@media (width < 1200px) {
  .wide {
    display: none;
  }
}
</style>
