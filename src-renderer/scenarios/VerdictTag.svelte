<script lang="ts">
import { Check, CircleDashed, CircleHelp, OctagonX, TriangleAlert } from "@lucide/svelte";
import { verdictLabel } from "../../src-core/frontier/scenario-words.ts";
import type { PlanVerdict } from "../../src-core/frontier/scenario.ts";

const { verdict, isChecking }: { verdict: PlanVerdict | undefined; isChecking: boolean } = $props();

const LOOKS = {
  efficient: { Icon: Check, term: "Feasible and Pareto-optimal in this scenario" },
  beaten: { Icon: TriangleAlert, term: "Feasible, but dominated in this scenario" },
  broken: { Icon: OctagonX, term: "Infeasible in this scenario" },
  feasible: { Icon: CircleHelp, term: "Feasible; dominance is not decided" },
  foreign: { Icon: CircleHelp, term: "It has variables that this scenario lacks" },
  unknown: { Icon: CircleHelp, term: "Feasibility is not decided" },
};
const look: { Icon: typeof Check; term?: string } = $derived(
  verdict ? LOOKS[verdict.kind] : { Icon: CircleDashed },
);
</script>

<span class={verdict?.kind} title={look.term}>
  <look.Icon />{verdict ? verdictLabel(verdict) : isChecking ? "Checking…" : "Not checked yet"}
</span>

<style>
span {
  display: flex;
  gap: var(--space-1);
  align-items: center;
  color: var(--ink-soft);
  font-weight: 600;
}

.efficient {
  color: var(--proven);
}

.beaten {
  color: var(--caution);
}

.broken {
  color: var(--danger);
}
</style>
