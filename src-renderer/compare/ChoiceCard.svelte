<script lang="ts">
import { CircleCheck, FileText } from "@lucide/svelte";
import { pickName } from "../../src-core/frontier/comparison.ts";
import type { PickView } from "../../src-main/api/views.ts";
import { page } from "../desk/page.ts";
import { finalChoice } from "../desk/settings.ts";
import SavedText from "../ui/SavedText.svelte";

const { pick }: { pick: PickView } = $props();

function explain(reason: string): void {
  const choice = finalChoice.value;
  if (choice) {
    finalChoice.set({ ...choice, reason }, {
      label: "Gave the reason for the choice",
      topic: "reason",
    });
  }
}
</script>

<section class="card" aria-label="Your choice">
  <h3><CircleCheck /> <span>Your choice: <bdi>{pickName(pick)}</bdi></span></h3>
  <SavedText id="reason" aria-label="Reason for the choice"
    placeholder="Why this one? Your reason opens the report." rows={2}
    maxlength={10000} text={finalChoice.value?.reason ?? ""} save={explain} />
  <button class="button primary"
    onclick={() => page.set("report")}><FileText /> Make the report</button>
</section>

<style>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: var(--space-2) var(--space-3);
  align-items: end;
  padding: var(--space-4);
  border-color: var(--proven);
}

h3 {
  display: flex;
  grid-column: 1 / -1;
  gap: var(--space-2);
  align-items: center;
  color: var(--proven);
  font-size: var(--text-l);
  font-weight: 620;
  overflow-wrap: anywhere;
}

section :global(textarea) {
  max-height: 12rem;
  resize: none;
  field-sizing: content;
}
</style>
