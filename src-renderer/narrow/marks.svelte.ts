import type { Exploration, Highlight } from "../explore/exploration.svelte.ts";

/** Has the charts mark these options for as long as the calling component is shown. */
export function markOnCharts(view: Exploration, highlights: () => Highlight[]): void {
  $effect(() => {
    view.highlights = highlights();
    return () => view.highlights = [];
  });
}
