<script lang="ts">
import { CircleAlert, CircleCheck, X } from "@lucide/svelte";
import { messages } from "./messages.svelte.ts";
import Modal from "./Modal.svelte";
</script>

{#if messages.current}
  {@const { text, tone } = messages.current}
  <div class="toast card {tone}" role={tone === "bad" ? "alert" : "status"}>
    {#if tone === "bad"}<CircleAlert />{:else}<CircleCheck />{/if}
    <p>{text}</p>
    <button class="button quiet icon" aria-label="Dismiss" onclick={() => messages.current = undefined}>
      <X />
    </button>
  </div>
{/if}

{#if messages.question}
  {@const { title, text, action, alternative, answer } = messages.question}
  <Modal {title} onclose={() => answer(undefined)}>
    <p>{text}</p>
    {#snippet actions()}
      {#if alternative}<button class="button" onclick={() => answer("alternative")}>{alternative}</button>{/if}
      <button class="button primary" onclick={() => answer("action")}>{action}</button>
    {/snippet}
  </Modal>
{/if}

<style>
.toast {
  position: fixed;
  bottom: var(--space-5);
  left: 50%;
  z-index: 10;
  display: flex;
  gap: var(--space-3);
  align-items: center;
  width: max-content;
  max-width: min(46rem, 90vw);
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
  box-shadow: var(--shadow);
  color: var(--proven);
  translate: -50%;
}

.bad {
  border-color: var(--danger);
  color: var(--danger);
}

p,
button {
  color: var(--ink);
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>
