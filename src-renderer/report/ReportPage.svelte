<script lang="ts">
import type { Exploration } from "../explore/exploration.svelte.ts";

const { view }: { view: Exploration } = $props();
</script>

<main>{view.goals.length}</main>
