<script lang="ts">
import NothingPasses from "../filters/NothingPasses.svelte";
import type { Exploration } from "./exploration.svelte.ts";
import OptionTable from "./OptionTable.svelte";

const { view }: { view: Exploration } = $props();
</script>

<section class="card">
  {#if view.filter.indices.length > 0}
    <OptionTable {view} />
  {:else}
    <div><NothingPasses {view} /></div>
  {/if}
</section>

<style>
section {
  display: flex;
  flex: 3.2 1 0;
  flex-direction: column;
  min-height: 0;
  overflow: hidden;
}

div {
  display: flex;
  flex: 1;
  overflow-y: auto;
}
</style>
