<script lang="ts">
import EnclosureCard from "../enclosure/EnclosureCard.svelte";
import type { Exploration } from "../explore/exploration.svelte.ts";
import ScatterCard from "./ScatterCard.svelte";
import type { Asking } from "../questions/asking.svelte.ts";

const { view, asking }: { view: Exploration; asking: Asking } = $props();
</script>

{#if view.isEnclosed && view.pieces.length > 0}
  <EnclosureCard {view} {asking} />
{:else}
  <ScatterCard {view} {asking} />
{/if}
