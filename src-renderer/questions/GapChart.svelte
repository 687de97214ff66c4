<script lang="ts">
// The best value and the bound over time. The true optimum lies in the band between them.
import { Chart, Filler, LinearScale, LineController, LineElement, PointElement } from "chart.js";
import { onMount } from "svelte";
import type { TraceStep } from "../../src-core/frontier/answer.ts";
import { mix, token } from "../charts/painting.ts";
import { remInPixels, theme } from "../ui/theme.svelte.ts";
import { plainNumber } from "./wording.ts";

Chart.register(LineController, LineElement, PointElement, LinearScale, Filler);

const { trace, now }: { trace: TraceStep[]; now: TraceStep } = $props();

let canvas: HTMLCanvasElement;
let chart: Chart<"line"> | undefined = $state.raw();

const gap: number | null = $derived(
  now.value === null || now.bound === null ? null : Math.abs(now.value - now.bound),
);
const text = (value: number | null): string => value === null ? "none yet" : plainNumber(value);

onMount(() => {
  chart = new Chart(canvas, {
    type: "line",
    data: { datasets: [] },
    options: { animation: false, maintainAspectRatio: false, parsing: false, events: [] },
  });
  return () => chart?.destroy();
});

$effect(() => {
  void theme.name;
  if (!chart) return;
  const line = (key: "value" | "bound", colour: string) => ({
    data: [...trace, now].flatMap((step) =>
      step[key] === null ? [] : [{ x: step.seconds, y: step[key] }]
    ),
    stepped: "before" as const,
    borderColor: token(colour),
    borderWidth: 2,
    pointRadius: 0,
  });
  const band = { fill: 1, backgroundColor: mix(token("--answer"), 0.12, "transparent") };
  chart.data.datasets = [{ ...line("value", "--answer"), ...band }, line("bound", "--ink-soft")];
  const ticks = {
    color: token("--ink-soft"),
    font: { family: token("--font"), size: 0.75 * remInPixels() },
    maxTicksLimit: 5,
    maxRotation: 0,
    includeBounds: false,
  };
  const axis = {
    type: "linear",
    border: { display: false },
    grid: { color: token("--line"), tickColor: "transparent" },
  } as const;
  chart.options.scales = {
    x: {
      ...axis,
      min: 0,
      max: now.seconds,
      ticks: { ...ticks, callback: (seconds) => `${plainNumber(+seconds)} s` },
    },
    y: { ...axis, grace: "5%", ticks },
  };
  chart.update();
});
</script>

<figure aria-label="Best value and bound over time">
  <div>
    <canvas bind:this={canvas}></canvas>
  </div>
  <dl class="soft">
    <dt><i class="best"></i> Best found</dt>
    <dd class="number">{text(now.value)}</dd>
    <dt title="No efficient option beats this"><i></i> Bound</dt>
    <dd class="number">{text(now.bound)}</dd>
    <dt><i class="band"></i> Gap</dt>
    <dd class="number">{text(gap)}</dd>
  </dl>
</figure>

<style>
div {
  position: relative;
  height: 8.5rem;
}

dl {
  display: grid;
  grid-template-columns: 1fr auto;
  margin-top: var(--space-2);
}

dd {
  color: var(--ink);
  text-align: right;
}

i {
  display: inline-block;
  width: 1rem;
  height: 0.1875rem;
  background: var(--ink-soft);
  vertical-align: middle;
}

.best {
  background: var(--answer);
}

.band {
  height: 0.625rem;
  background: color-mix(in oklab, var(--answer) 18%, transparent);
}
</style>
