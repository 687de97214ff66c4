<script lang="ts">
import type { Snippet } from "svelte";

type Props = { title: string; onclose: () => void; children: Snippet; actions: Snippet };
const { title, onclose, children, actions }: Props = $props();
</script>

<dialog aria-label={title} {onclose} {@attach (dialog) => dialog.showModal()}>
  <h2>{title}</h2>
  {@render children()}
  <footer>
    <button class="button" onclick={onclose}>Cancel</button>
    {@render actions()}
  </footer>
</dialog>

<style>
dialog {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-4);
  width: 36rem;
  margin: auto;
  overflow-wrap: anywhere;
}

dialog::backdrop {
  background: rgb(10 14 20 / 45%);
}

footer {
  display: flex;
  gap: var(--space-2);
  justify-content: end;
}
</style>
