<script lang="ts">
// Has the charts mark these options for as long as it is shown.
import type { Exploration, Highlight } from "../explore/exploration.svelte.ts";

const { view, marks }: { view: Exploration; marks: Highlight[] } = $props();

$effect(() => {
  view.highlights = marks;
  return () => view.highlights = [];
});
</script>
