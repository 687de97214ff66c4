<script lang="ts">
import { CircleDashed, LoaderCircle, OctagonX, ShieldCheck, TriangleAlert } from "@lucide/svelte";
import type { Verdict } from "../../src-core/frontier/wording/verdict.ts";

const { verdict, label = "Completeness" }: { verdict: Verdict; label?: string } = $props();

const ICONS = {
  idle: CircleDashed,
  working: LoaderCircle,
  proven: ShieldCheck,
  caution: TriangleAlert,
  danger: OctagonX,
};
const Icon: typeof ShieldCheck = $derived(ICONS[verdict.tone]);
</script>

<span class={verdict.tone} role="status" aria-label={label}
  title={verdict.term}><Icon />{verdict.badge}</span>

<style>
span {
  display: inline-flex;
  gap: 0.375rem;
  align-items: center;
  padding: var(--space-1) var(--space-3) var(--space-1) var(--space-2);
  border-radius: 1rem;
  background: var(--line);
  color: var(--ink-soft);
  font-weight: 600;
  white-space: nowrap;
}

.working {
  background: var(--accent-soft);
  color: var(--accent);
}

.working :global(svg) {
  animation: spin 1.2s steps(12) infinite;
}

.proven {
  background: var(--proven-soft);
  color: var(--proven);
}

.caution {
  background: var(--caution-soft);
  color: var(--caution);
}

.danger {
  background: var(--danger-soft);
  color: var(--danger);
}

@keyframes spin {
  to {
    rotate: 1turn;
  }
}
</style>
