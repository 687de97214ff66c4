<script lang="ts">
import type { Mark } from "./marks.ts";

const { mark }: { mark: Mark | undefined } = $props();
</script>

<svg viewBox="-1.4 -1.4 2.8 2.8" aria-hidden="true">
  {#if mark}<path d={mark.path} style:fill="var({mark.colour})" />{/if}
</svg>

<style>
svg {
  flex: none;
  width: 0.875rem;
  height: 0.875rem;
}
</style>
