<script lang="ts">
import type { Relaxation } from "../../src-core/frontier/result.ts";
import { exact } from "../ui/words.ts";

const { remedies }: { remedies: Relaxation[][] } = $props();
</script>

<section aria-label="Remedies">
  <h3 class="eyebrow">{remedies.length === 1 ? "This change makes it possible" : "Any one of these changes makes it possible"}</h3>
  {#each remedies as changes, i (i)}
    <div class="card">
      {#each changes as { constraint, bound, from, to, by }, k (k)}
        <p>
          <span>{k > 0 ? "and ease" : "Ease"} <strong>{constraint}</strong> by {exact(by)}</span>
          <span class="soft number">{bound === "upper" ? "at most" : "at least"} {exact(to)}, not {exact(from)}</span>
        </p>
      {/each}
    </div>
  {/each}
</section>

<style>
section {
  display: grid;
  gap: var(--space-2);
  width: 34rem;
  max-width: 100%;
  margin: var(--space-3) 0;
}

div {
  padding: var(--space-2) var(--space-3);
}

p {
  display: flex;
  gap: var(--space-3);
  align-items: baseline;
  justify-content: space-between;
  text-align: left;
}

strong {
  font-weight: 600;
}
</style>
