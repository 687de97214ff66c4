<script lang="ts">
const LINES: [meaning: string, example: string][] = [
  ["Things, and a number for each", "set SITES;\nparam cost{SITES};"],
  ["Decisions", "var open{SITES} binary;\nvar staff integer, >= 0;"],
  ["Goals: as many as you like", 'minimize spend "Cost (€)":\n  sum{s in SITES} cost[s]*open[s];'],
  ["Rules", "subject to enough:\n  sum{s in SITES} open[s] >= 2;"],
  ["Data", "data;\nparam : SITES : cost :=\n  North 120  South 95;"],
];
</script>

<section aria-label="The language">
  <h2 class="eyebrow">The language is GNU MathProg</h2>
  {#each LINES as [meaning, example] (meaning)}
    <div>
      <p class="soft">{meaning}</p>
      <pre>{example}</pre>
    </div>
  {/each}
</section>

<style>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
}

pre {
  margin-top: 0.125rem;
  padding: var(--space-1) var(--space-2);
  border-radius: var(--radius-s);
  background: var(--hover);
  font: 0.75rem / 1.5 var(--font-code);
  white-space: pre-wrap;
}
</style>
