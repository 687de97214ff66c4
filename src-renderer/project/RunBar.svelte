<script lang="ts">
import { MessageCircleQuestionMark, Play, RotateCw, Square, StepForward } from "@lucide/svelte";
import type { Resumption } from "../../src-core/frontier/result.ts";
import { afreshText } from "../../src-core/frontier/resumption.ts";
import type { Progress, ProjectView } from "../../src-main/api/views.ts";
import { perform } from "../commands.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import { call } from "../host/client.ts";
import { host } from "../host/mirror.svelte.ts";
import type { Asking } from "../questions/asking.svelte.ts";
import { messages } from "../ui/messages.svelte.ts";
import { duration } from "../ui/words.ts";
import Advanced from "./Advanced.svelte";
import Badge from "./Badge.svelte";
import { CONTINUE_HINT, isUnfinished, resumeRequest } from "./resume.ts";
import { type Verdict, verdictOf } from "../../src-core/frontier/wording/verdict.ts";

const { project, view, asking }: { project: ProjectView; view: Exploration; asking: Asking } =
  $props();

const verdict: Verdict = $derived(verdictOf(host.run, view.pieces, host.progress, host.enclosure));
const resumed: Resumption | undefined = $derived((host.run?.outcome ?? host.run?.aim)?.resumed);
const seconds: number | undefined = $derived.by(() => {
  const own = (host.run?.outcome?.stats ?? host.progress)?.seconds;
  return resumed ? resumed.earlier.seconds + (own ?? 0) : own;
});
const queue: Progress["queue"] = $derived(host.solving ? host.progress?.queue : undefined);
const outdated: boolean = $derived(
  host.run !== undefined && host.run.revisionId !== project.revisionId,
);

const resume = (): Promise<void> =>
  messages.attempt(() => call("solve", { ...resumeRequest(), resumeRunId: host.run?.id }));
</script>

<section aria-label="Search">
  <div class="words">
    <div class="headline">
      <h2>{verdict.headline}</h2>
      <Badge {verdict} />
      {#if outdated}<span class="notice">For an earlier version of the model</span>{/if}
      {#if queue}<span role="status" class={queue.isWarning ? "notice" : "soft"}>Queue: {queue.text}</span>{/if}
    </div>
    <p>
      {verdict.explanation}
      {#if seconds !== undefined && verdict.explanation}<span class="soft number">({duration(seconds)})</span>{/if}
    </p>
    {#if resumed?.afresh && host.run?.outcome?.status !== "complete"}
      <p role="note">{afreshText(resumed.afresh)}</p>
    {/if}
  </div>
  <Advanced {project} />
  {#if asking.topics.length > 0}
    <button class="button" aria-pressed={asking.isOpen} onclick={() => asking.isOpen = !asking.isOpen}>
      <MessageCircleQuestionMark /> Ask
    </button>
  {/if}
  {#if host.solving}
    <button class="button run" onclick={() => perform("stop")}><Square /> Stop</button>
    <progress aria-label="Rough progress" value={host.progress?.share ?? 0}></progress>
  {:else if isUnfinished(host.run) && !outdated}
    <button class="button" aria-label="Solve again" title="Start a new search" onclick={() => perform("solve")}>
      <RotateCw /> <span class="if-wide">Solve again</span>
    </button>
    <button class="button primary run" title={CONTINUE_HINT} onclick={resume}><StepForward /> Continue</button>
  {:else if host.run && !outdated}
    <button class="button run" onclick={() => perform("solve")}><RotateCw /> Solve again</button>
  {:else}
    <button class="button primary run" disabled={project.model.methods.length === 0} onclick={() => perform("solve")}>
      <Play /> Solve
    </button>
  {/if}
</section>

<style>
section {
  position: relative;
  display: flex;
  gap: var(--space-2);
  align-items: center;
  min-height: 4rem;
  padding: 0 0 var(--space-1) var(--space-1);
}

.words {
  flex: 1;
}

.headline {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-3);
  align-items: center;
}

h2 {
  font-size: var(--text-xl);
  letter-spacing: -0.02em;
}

p {
  color: var(--ink-soft);
}

.button[aria-pressed="true"] {
  border-color: var(--accent);
  background: var(--accent-soft);
  color: var(--accent);
}

.run {
  min-width: 7rem;
}

@media (width < 80rem) {
  .if-wide {
    display: none;
  }
}

progress {
  position: absolute;
  inset: auto 0 -0.375rem;
  width: 100%;
  height: var(--space-1);
  overflow: hidden;
  border: 0;
  border-radius: 1rem;
  appearance: none;
}

progress::-webkit-progress-bar {
  background: var(--line);
}

progress::-webkit-progress-value {
  background: var(--accent);
  transition: width 0.2s;
}

progress::-moz-progress-bar {
  background: var(--accent);
}
</style>
