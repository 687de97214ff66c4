<script lang="ts">
import type { Exploration } from "./exploration.svelte.ts";
import { optionOn, type Piece } from "./options.ts";

const { view, piece }: { view: Exploration; piece: Piece } = $props();

const MOST_FACES = 12;
const faces: Piece[][] = $derived(
  view.faces.filter((face) => face.length > 1 && face.includes(piece)),
);
</script>

{#if faces.length > 0}
  <section aria-label="Mixes">
  <h3 class="eyebrow" title="The efficient faces that meet at this vertex">Can be mixed with</h3>
  <ul>
      {#each faces.slice(0, MOST_FACES) as face, i (i)}
        <li>
          {#each face.filter((corner) => corner !== piece) as corner (corner.key)}
            <button class="link number" aria-label="Option {corner.number}" onclick={() => view.select(optionOn(corner, 0))}>{corner.number}</button>
          {/each}
        </li>
      {/each}
      {#if faces.length > MOST_FACES}<li class="soft">and {faces.length - MOST_FACES} more</li>{/if}
    </ul>
  <p class="soft">Nothing beats any mix of this option with those of one group.</p>
</section>
{/if}

<style>
section {
  display: grid;
  gap: var(--space-2);
}

ul,
li {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1) var(--space-2);
}

li {
  padding: 0.125rem var(--space-3);
  border-radius: 1rem;
  background: var(--accent-soft);
  font-size: var(--text-s);
}
</style>
