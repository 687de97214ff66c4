<script lang="ts">
import type { Relation } from "../../../src-core/tables/setup.ts";
import { RELATIONS } from "./choices.ts";

let { value = $bindable() }: { value: Relation } = $props();
</script>

<select aria-label="Relation" bind:value>
  {#each RELATIONS as [relation, words] (relation)}<option value={relation}>{words}</option>{/each}
</select>
