<script lang="ts">
// A text that is saved as it is typed, and follows its source (an undo, say) the rest of the time.
import { onDestroy, untrack } from "svelte";
import type { HTMLAttributes } from "svelte/elements";

type Props = HTMLAttributes<HTMLElement> & {
  text: string;
  save(text: string): void;
  rows?: number;
  maxlength: number;
};
const { text, save, rows, ...rest }: Props = $props();

const TYPING_PAUSE_MS = 400;

let field: HTMLElement | undefined = $state();
let typed: string = $state("");
let timer: ReturnType<typeof setTimeout> | undefined;
let pending: (() => void) | undefined;

$effect(() => {
  const saved = text;
  if (untrack(() => field) !== document.activeElement) typed = saved;
});

function flush(): void {
  clearTimeout(timer);
  pending?.();
  pending = undefined;
}

function oninput({ currentTarget }: { currentTarget: { value: string } }): void {
  const [store, value] = [save, typed = currentTarget.value];
  pending = () => store(value);
  clearTimeout(timer);
  timer = setTimeout(flush, TYPING_PAUSE_MS);
}

onDestroy(flush);
</script>

{#if rows}
  <textarea dir="auto" {rows} {...rest} value={typed} {oninput} onblur={flush}
  bind:this={field}></textarea>
{:else}
  <input dir="auto" {...rest} value={typed} {oninput} onblur={flush} bind:this={field}>
{/if}
