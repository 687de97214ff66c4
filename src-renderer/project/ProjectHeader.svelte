<script lang="ts">
import { Check, FolderOpen, Save } from "@lucide/svelte";
import type { ProjectView } from "../../src-main/api/views.ts";
import { perform } from "../commands.ts";
import logo from "../ui/logo.svg";
import ThemeButton from "../ui/ThemeButton.svelte";
import ExportMenu from "./ExportMenu.svelte";

const { project }: { project: ProjectView } = $props();
</script>

<header>
  <button class="button quiet home" title="Back to the start screen" onclick={() => perform("close")}>
    <img src={logo} alt=""> Projects
  </button>
  <span class="soft" aria-hidden="true">/</span>
  <h1 class="clip">{project.name}</h1>
  {#if project.path}
    <span class="soft state" title={project.path}><Check /> Saved</span>
  {:else}
    <span class="soft state" title="Once solved, it is kept under Recent projects until you save it">Draft</span>
  {/if}
  <nav>
    <button class="button quiet" onclick={() => perform("open")}><FolderOpen /> Open</button>
    <button class="button quiet" onclick={() => perform("save-as")}>
      <Save />
      {project.path ? "Save as" : "Save"}
    </button>
    <ExportMenu />
    <ThemeButton />
  </nav>
</header>

<style>
header {
  display: flex;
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
  background: var(--hover);
}

nav {
  display: flex;
  margin-left: auto;
}
</style>
