<script lang="ts">
import type { Exploration } from "./exploration.svelte.ts";
import OptionTable from "./OptionTable.svelte";

const { view }: { view: Exploration } = $props();
</script>

<section class="card">
  <OptionTable {view} />
</section>

<style>
section {
  display: flex;
  flex: 3.2 1 0;
  flex-direction: column;
  min-height: 0;
  overflow: hidden;
}
</style>
