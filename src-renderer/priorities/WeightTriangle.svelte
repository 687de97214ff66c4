<script lang="ts">
import { goalLabel } from "../ui/words.ts";
import type { Weights } from "../../src-core/frontier/narrowing/contest.ts";
import { type ControlProps, SHADES } from "./control.ts";
import { centreOf, type Region } from "./regions.ts";

const { goals, weighing, weights, winner, weigh }: ControlProps = $props();

const [SIDE, HEIGHT] = [200, 173];
/** The share of the triangle that a region needs for its number. */
const LEAST_LABELLED = 0.06;

let svg: SVGSVGElement;

/** The first goal is at the top, the second on the left, the third on the right. */
const place = ([top, , right]: Weights): number[] => [SIDE * (right + top / 2), HEIGHT * (1 - top)];
const outline = ({ corners }: Region): string => `M${corners.map(place).join("L")}Z`;

const shades: string[] = $derived(
  Array.from(
    { length: SHADES },
    (_, shade) => weighing.regions.filter((_, i) => i % SHADES === shade).map(outline).join(""),
  ),
);
const own: Region | undefined = $derived(
  weighing.regions.find((region) => region.winner === winner),
);
const [x, y]: number[] = $derived(place(weights));

function point(event: PointerEvent): void {
  if (event.type === "pointerdown" && event.button === 0) svg.setPointerCapture(event.pointerId);
  if (!svg.hasPointerCapture(event.pointerId)) return;
  const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(
    svg.getScreenCTM()?.inverse(),
  );
  const top = 1 - at.y / HEIGHT, right = at.x / SIDE - top / 2;
  const inside = [top, 1 - top - right, right].map((weight) => Math.max(0, weight));
  weigh(inside.map((weight) => weight / (inside[0] + inside[1] + inside[2])));
}
</script>

<figure>
  <p class="soft clip top">{goalLabel(goals[0])}</p>
  <div>
    <svg viewBox="-4 -4 {SIDE + 8} {HEIGHT + 8}" role="img"
      aria-label="Which option wins under which priorities; the sliders set them too"
      bind:this={svg} onpointerdown={point} onpointermove={point}>
      {#each shades as d, shade (shade)}<path {d} style:fill="var(--region-{shade})" />{/each}
      {#if own}<path class="winner" d={outline(own)} />{/if}
      {#each weighing.regions.filter(({ size }) => size >= LEAST_LABELLED) as region (region.winner)}
        {@const [x, y] = place(centreOf(region))}
        <text {x} {y} class:winner={region === own}>{weighing.candidates[region.winner].piece.number}</text>
      {/each}
      <circle cx={x} cy={y} r="4.5" />
    </svg>
  </div>
  <figcaption class="soft">
    {#each goals.slice(1) as goal, k (k)}<span class="clip">{goalLabel(goal)}</span>{/each}
  </figcaption>
</figure>

<style>
figure {
  display: flex;
  flex: 0 1 min(42%, 15rem);
  flex-direction: column;
  justify-content: center;
  min-width: 0;
  container-type: inline-size;
}

div {
  position: relative;
  flex: 1;
  min-height: 8rem;
  max-height: 87cqw;
}

svg {
  position: absolute;
  width: 100%;
  height: 100%;
  cursor: crosshair;
  touch-action: none;
  user-select: none;
}

path {
  stroke: var(--surface);
  stroke-linejoin: round;
  stroke-width: 0.9;
}

path.winner {
  fill: var(--accent);
}

text {
  fill: var(--ink);
  font-size: 14px;
  text-anchor: middle;
  dominant-baseline: central;
}

text.winner {
  fill: var(--on-accent);
  font-weight: 620;
}

circle {
  fill: var(--ink);
  stroke: var(--surface);
  stroke-width: 2;
}

.top {
  flex: none;
  text-align: center;
}

figcaption {
  display: flex;
  gap: var(--space-2);
  justify-content: space-between;
}
</style>
