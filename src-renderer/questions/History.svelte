<script lang="ts">
import { Trash2 } from "@lucide/svelte";
import type { QuestionView } from "../../src-main/api/views.ts";
import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";
import { moment } from "../ui/words.ts";
import type { Asking } from "./asking.svelte.ts";
import { plainNumber, titleOf } from "./wording.ts";

const { asking }: { asking: Asking } = $props();

const STATUSES: Partial<Record<QuestionView["status"], string>> = {
  partial: "not proven",
  infeasible: "no option fits",
  unbounded: "no limit",
};

function summary({ question, status, value, values, revisionId }: QuestionView): string {
  const result = question.kind === "optimize" && value !== null
    ? `${status === "not-attained" ? "almost " : ""}${plainNumber(value)}`
    : values?.map(plainNumber).join(" · ");
  return [result, STATUSES[status], revisionId !== asking.revisionId && "earlier model"].filter(
    Boolean,
  ).join(", ");
}
</script>

<section aria-label="Earlier questions">
  <h3 class="eyebrow">Earlier questions</h3>
  <ul>
    {#each host.project?.questions.toReversed() ?? [] as entry (entry.id)}
      {@const title = titleOf(entry.question, asking.goals)}
      <li>
        <button class="entry" title={moment(entry.askedAt)} onclick={() => messages.attempt(() => asking.open(entry.id))}>
          <span class="clip">{title}</span>
          <span class="soft clip number">{summary(entry)}</span>
        </button>
        <button class="button quiet icon" aria-label="Remove {title}" title="Remove"
          onclick={() => messages.attempt(() => call("removeQuestion", { questionId: entry.id }))}><Trash2 /></button>
      </li>
    {:else}
      <li class="soft">Every answer is kept here, in the project.</li>
    {/each}
  </ul>
</section>

<style>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
  padding-top: var(--space-3);
  border-top: 1px solid var(--line);
}

li {
  display: flex;
  align-items: center;
}

.entry {
  display: grid;
  flex: 1;
  min-width: 0;
  margin-left: calc(-1 * var(--space-2));
  padding: var(--space-1) var(--space-2);
  border-radius: var(--radius-s);
}

.entry:hover {
  background: var(--hover);
}

li:not(:hover, :focus-within) .icon {
  opacity: 0;
}
</style>
