<script lang="ts">
import { ArrowLeftRight } from "@lucide/svelte";
import type { Decision, SegmentView } from "../../src-main/api/views.ts";
import { goalLabel } from "../ui/words.ts";
import ChangeList from "./ChangeList.svelte";
import { exchangeRate } from "./changes.ts";
import type { Exploration } from "./exploration.svelte.ts";
import { optionOn, type Piece, pieceName } from "./options.ts";

type Props = {
  view: Exploration;
  piece: Piece;
  segment: SegmentView;
  share: number;
  decisions: Decision[];
};
const { view, piece, segment, share, decisions }: Props = $props();

const NOTCHES = 100;

/** The plot's axis rises to the right, and the slider runs the same way. */
const isReversed: boolean = $derived(view.goals[0].sense === "max");
const sides: (0 | 1)[] = $derived(isReversed ? [1, 0] : [0, 1]);
const ends: SegmentView["from"][] = $derived([segment.from, segment.to]);
const openSide: number = $derived(
  ends.findIndex(({ open }, side) => open && Math.abs(optionOn(piece, side).share - share) < 1e-6),
);
const rival: Piece | undefined = $derived(view.pieces[piece.number - 2 + 2 * openSide]);
const sliding: Decision[] = $derived(decisions.filter(({ endValue }) => endValue !== undefined));
const turned = (share: number): number => isReversed ? 1 - share : share;
</script>

<section aria-label="Stretch">
  <input
    type="range"
    min="0"
    max={NOTCHES}
    aria-label="Place along the stretch"
    aria-valuetext={view.goals.map((goal, k) => `${goalLabel(goal)} ${view.scales[k].format(optionOn(piece, share).values[k])}`).join(", ")}
    value={NOTCHES * turned(share)}
    oninput={({ currentTarget }) => view.select(optionOn(piece, turned(currentTarget.valueAsNumber / NOTCHES)))}
  >
  <p class="ends soft number">
    {#each sides as side, i (side)}
      {#if i > 0}<span class="clip">{goalLabel(view.goals[0])}</span>{/if}
      <span class:open-end={ends[side].open}>{view.scales[0].format(ends[side].values[0])}</span>
    {/each}
  </p>
  <p class="rate" title="The exchange rate: the slope of this segment of the frontier"><ArrowLeftRight /> {exchangeRate(segment, view.goals, view.scales)}</p>
  {#if openSide >= 0}
    <p class="notice">
      The very end cannot be chosen, so this is just inside it. There, {rival ? pieceName(rival).toLowerCase() : "another option"}
      does as well on {goalLabel(view.goals[1 - openSide])} and better on {goalLabel(view.goals[openSide])}.
    </p>
  {/if}
</section>
{#if sliding.length > 0}
  <section class="sliding" aria-label="Quantities that slide">
  <h3 class="eyebrow">Along this stretch</h3>
  <ChangeList changes={sliding.map((after) => ({ after }))} />
</section>
{/if}

<style>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
}

.sliding {
  display: block;
}

.ends {
  display: flex;
  gap: var(--space-2);
  justify-content: space-between;
  margin: calc(-1 * var(--space-1)) 0 var(--space-1);
}

.rate {
  display: flex;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius-s);
  background: var(--accent-soft);
  font-size: var(--text-s);
  font-weight: 540;
  overflow-wrap: anywhere;
}

.rate :global(svg) {
  margin-top: 0.15em;
  color: var(--accent);
}
</style>
