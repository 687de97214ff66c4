<script lang="ts">
import { Square } from "@lucide/svelte";
import type { InquiryView } from "../../src-main/api/views.ts";
import { call } from "../host/client.ts";
import { messages } from "../ui/messages.svelte.ts";
import { duration } from "../ui/words.ts";
import GapChart from "./GapChart.svelte";

const { inquiry }: { inquiry: InquiryView } = $props();
</script>

<div class="sheet">
  <p>Searching… <span class="soft number">({duration(inquiry.sounding.seconds)})</span></p>
  {#if inquiry.question.kind === "optimize"}
    <GapChart trace={inquiry.trace} now={inquiry.sounding} />
  {:else}
    <progress aria-label="Progress of the question" value={inquiry.sounding.share}></progress>
  {/if}
  <p class="soft">You can stop, and keep what was found.</p>
</div>
<footer>
  <button class="button"
    onclick={() => messages.attempt(() => call("stopQuestion", {}))}><Square /> Stop</button>
</footer>

<style>
progress {
  width: 100%;
  accent-color: var(--accent);
}
</style>
