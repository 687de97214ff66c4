<script lang="ts">
import { Moon, Sun } from "@lucide/svelte";
import { theme } from "./theme.svelte.ts";

const label: string = $derived(theme.name === "dark" ? "Use light colours" : "Use dark colours");
</script>

<button class="button quiet icon" title={label} aria-label={label} onclick={() => theme.toggle()}>
  {#if theme.name === "dark"}<Sun />{:else}<Moon />{/if}
</button>
