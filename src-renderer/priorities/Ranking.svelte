<script lang="ts">
import { TIE, type Weights } from "../../src-core/frontier/narrowing/contest.ts";
import type { Exploration } from "../explore/exploration.svelte.ts";
import ChartMarks from "../narrow/ChartMarks.svelte";
import OptionRows from "../narrow/OptionRows.svelte";
import type { Pool } from "../narrow/pool.ts";
import { type Row, rowsOf } from "../narrow/rows.ts";

type Props = { view: Exploration; pool: Pool; weights: Weights; winner: number };
const { view, pool, weights, winner }: Props = $props();

const [LISTED, MARKED, MOST_DECIMALS] = [10, 3, 4];
const PLACES: string[] = ["1st", "2nd", "3rd"];

const rows: Row[] = $derived.by(() => {
  const { weighing } = pool;
  const ranked = [...new Set([winner, ...weighing.contest.leaders(weights, LISTED)])];
  const options = ranked.slice(0, LISTED).map((i) => weighing.candidates[i]);
  const scores = options.map(({ values }) => 100 * weighing.score(values, weights));
  const step = (scores[0] - scores.at(-1)!) / scores.length;
  const decimals = Math.min(
    MOST_DECIMALS,
    Math.max(1, Math.ceil(-Math.log10(step > 1e-9 ? step : 1))),
  );
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return rowsOf(options).map((row, i) => {
    const place = scores.findIndex((other) => other - scores[i] <= 100 * TIE);
    const label = PLACES[place] ?? `${place + 1}th`,
      score = scores[i].toLocaleString(undefined, digits);
    return { ...row, label, remarks: [`${label}, scores ${score}`] };
  });
});
</script>

<ChartMarks {view} marks={rows.slice(0, MARKED)} />
<OptionRows {view} {pool} {rows} name="Ranking" />
<p class="soft">
  Every {pool.scope.option} takes part. One with the best value on every goal would score 100.
  {#if pool.hasStretches}Only the ends of stretches are listed: a place between two scores between them.{/if}
</p>

<style>
p {
  position: sticky;
  left: 0;
  padding: var(--space-2) var(--space-4);
}
</style>
