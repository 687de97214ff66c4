<script lang="ts">
import type { DecisionRange } from "../../../src-core/frontier/answer.ts";
import type { Decision } from "../../../src-main/api/views.ts";
import { findByName } from "../../ui/find-by-name.ts";
import { plainNumber } from "../wording.ts";

const { ranges, variables }: { ranges: DecisionRange[]; variables: Decision[] } = $props();

const GROUPS = {
  always: "In every efficient plan",
  never: "In none",
  depends: "Depends on your priorities",
};
const MOST_ROWS = 200;
const SEARCH_FROM = 30;

let search: string = $state("");

const byName: Map<string, Decision> = $derived(
  new Map(variables.map((variable) => [variable.name, variable])),
);
const matching: DecisionRange[] = $derived(findByName(ranges, search));

function amount({ name, least, most, use }: DecisionRange): string {
  const { binary, unit = "" } = byName.get(name) ?? {};
  if (binary || use === "never") return "";
  const [from, to] = [least, most].map((end) =>
    end === null ? "no limit" : plainNumber(end) + unit
  );
  return least !== null && least === most ? from : `${from} to ${to}`;
}
</script>

{#if ranges.length >= SEARCH_FROM}
  <input type="search" aria-label="Find a decision" placeholder="Find a decision"
  bind:value={search}>
{/if}
{#each Object.entries(GROUPS) as [use, title] (use)}
  {@const members = matching.filter((range) => range.use === use)}
  <details open={members.length > 0} aria-label={title}>
  <summary class="eyebrow">{title} ({members.length.toLocaleString()})</summary>
  <ul>
      {#each members.slice(0, MOST_ROWS) as range (range.name)}
        <li><span>{range.name}</span> <span class="number">{amount(range)}</span></li>
      {/each}
      {#if members.length > MOST_ROWS}<li class="soft">{(members.length - MOST_ROWS).toLocaleString()} more: search to find one.</li>{/if}
    </ul>
</details>
{/each}

<style>
summary {
  margin-bottom: var(--space-1);
  cursor: pointer;
}

li {
  display: flex;
  gap: var(--space-2);
  justify-content: space-between;
  padding: 0.3125rem 0;
  border-top: 1px solid var(--line);
  overflow-wrap: anywhere;
}
</style>
