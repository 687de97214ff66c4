<script lang="ts" generics="None extends null | undefined = never">
import { sameName } from "./choices.ts";

type Props = {
  label: string;
  names: readonly string[];
  value: string | None;
  /** A first choice that is none of the names. */
  none?: { value: None; text: string };
};
let { label, names, value = $bindable(), none }: Props = $props();

/** A longer list is slow to draw and no help to read. */
const LONGEST_LIST = 1000;

const found: string | undefined = $derived(names.find((name) => sameName(name, value ?? null)));
const missing: boolean = $derived(typeof value === "string" && found === undefined);
const index: number = $derived(missing ? -2 : found === undefined ? -1 : names.indexOf(found));
</script>

{#if names.length > LONGEST_LIST}
  <input aria-label={label} aria-invalid={missing} bind:value>
{:else}
  <select aria-label={label} aria-invalid={missing}
  bind:value={() => index, (i) => value = i < 0 && none ? none.value : names[i]}>
    {#if missing}<option value={-2} disabled>{value} (not in the table)</option>{/if}
    {#if none}<option value={-1}>{none.text}</option>{/if}
    {#each names as name, i (i)}<option value={i}>{name}</option>{/each}
  </select>
{/if}

<style>
input,
select {
  flex: 1 1 7rem;
  width: 7rem;
}
</style>
