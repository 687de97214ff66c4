<script lang="ts">
import { CircleAlert, CircleCheck, Info } from "@lucide/svelte";
import { count, sentence } from "../ui/words.ts";
import type { Work } from "./work.svelte.ts";

const { work }: { work: Work } = $props();

const ICONS = { hint: Info, good: CircleCheck, bad: CircleAlert };

const [tone, text]: [keyof typeof ICONS, string] = $derived.by(() => {
  if (work.incomplete) return ["hint", "Fill in the empty number."];
  if (!work.review) return ["hint", "Reading…"];
  const { problem, model, table } = work.review;
  if (problem) return ["bad", sentence(problem.message)];
  if (!model) return ["hint", "Choose the columns that you want to maximise or minimise."];
  if (model.refusal) return ["hint", sentence(model.refusal)];
  const { objectives, variables: { binary, integer, continuous }, constraints } = model.summary;
  const size = table
    ? count(table.candidates.length, "candidate")
    : count(binary + integer + continuous, "decision");
  const rules = count(
    table && work.setup ? work.setup.limits.length + work.setup.rules.length : constraints,
    "rule",
  );
  const advice = objectives.length === 1 ? " Add a second goal to see trade-offs." : "";
  return ["good", `Ready: ${size}, ${count(objectives.length, "goal")}, ${rules}.${advice}`];
});
const Icon: typeof Info = $derived(ICONS[tone]);
</script>

<p class={tone} role="status" aria-label="Model check"
  aria-busy={!work.upToDate}><Icon /><span>{text}</span></p>

<style>
p {
  display: flex;
  flex: 1;
  gap: var(--space-2);
  align-items: center;
  min-width: 0;
  color: var(--ink-soft);
}

span {
  max-height: 4.5em;
  overflow-y: auto;
  overflow-wrap: anywhere;
}

.good {
  color: var(--proven);
}

.bad {
  color: var(--danger);
}
</style>
