<script lang="ts">
import type { ProjectView } from "../../src-main/api/views.ts";
import ComparePage from "../compare/ComparePage.svelte";
import { page } from "../desk/page.ts";
import { Exploration } from "../explore/exploration.svelte.ts";
import ExplorePage from "../explore/ExplorePage.svelte";
import FileNotice from "../files/FileNotice.svelte";
import { Asking } from "../questions/asking.svelte.ts";
import ReportPage from "../report/ReportPage.svelte";
import ScenarioPage from "../scenarios/ScenarioPage.svelte";
import ProjectHeader from "./ProjectHeader.svelte";

const { project }: { project: ProjectView } = $props();
const view = new Exploration(), asking = new Asking(view);
</script>

<ProjectHeader {project} {view} />
<FileNotice {project} />
{#if page.value === "compare"}
  <ComparePage {view} />
{:else if page.value === "scenarios"}
  <ScenarioPage {project} />
{:else if page.value === "report"}
  <ReportPage />
{:else}
  <ExplorePage {project} {view} {asking} />
{/if}
