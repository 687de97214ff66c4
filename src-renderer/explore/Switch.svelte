<script lang="ts">
import { goalLabel } from "../ui/words.ts";
import ChangeList from "./ChangeList.svelte";
import { type Flip, flips, nextSwitch } from "./changes.ts";
import { DecisionList } from "./decision-list.svelte.ts";
import type { Exploration } from "./exploration.svelte.ts";
import { optionOn, type Piece, pieceName } from "./options.ts";

type Props = { view: Exploration; runId: number; piece: Piece; own: DecisionList; way: 1 | -1 };
const { view, runId, piece, own, way }: Props = $props();

const other: Piece | undefined = $derived(nextSwitch(view.pieces, piece, way));
const theirs = new DecisionList(() => other && { runId, key: other.key });

/** Kept while the next decisions load, so that nothing flickers during a drag. */
let shown: { other: Piece; changes: Flip[] } | undefined = $state.raw();
$effect(() => {
  if (!other) shown = undefined;
  else if (own.isCurrent && theirs.isCurrent) {
    const comparable = own.decisions.length === theirs.decisions.length;
    shown = { other, changes: comparable ? flips(own.decisions, theirs.decisions) : [] };
  }
});
</script>

{#if shown && shown.changes.length > 0}
  {@const { other, changes } = shown}
  {@const goal = view.goals[way > 0 ? 1 : 0]}
  <section aria-label="Switch to {pieceName(other).toLowerCase()}">
  <header>
    <h3 class="eyebrow clip"
      title="The next change of yes/no or whole-number decisions">For {goal.sense === "min" ? "lower" : "higher"} {goalLabel(goal)}</h3>
    <button class="link soft"
      onclick={() => view.select(optionOn(other, way > 0 ? 0 : 1))}>{pieceName(other)}</button>
  </header>
  <ChangeList {changes} />
</section>
{/if}

<style>
header {
  display: flex;
  gap: var(--space-2);
  align-items: baseline;
  justify-content: space-between;
}

button {
  flex: none;
}
</style>
