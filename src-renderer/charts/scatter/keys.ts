// The keys of the scatter plot.
import { type Option, optionOn } from "../../explore/options.ts";
import { stepped } from "../../explore/sliding.ts";
import { nextKept } from "../levels.ts";
import type { Scene } from "../scene.svelte.ts";
import type { Lens } from "./lens.svelte.ts";
import { ZOOM_STEP } from "./zoom.ts";

/** Shares of the goals' ranges. */
const STEPS = { plain: 0.01, fine: 0.001, page: 0.1, pan: 0.2 };

/** The axis, across or up, and the way along it. */
const ARROWS = new Map<string, [axis: number, way: number]>([
  ["ArrowRight", [0, 1]],
  ["ArrowLeft", [0, -1]],
  ["ArrowUp", [1, 1]],
  ["ArrowDown", [1, -1]],
]);
/** The way along the options as they are numbered. */
const PAGING = new Map([["PageDown", 1], ["PageUp", -1], ["Home", 1], ["End", -1]]);
const ZOOMS = new Map([["+", ZOOM_STEP], ["=", ZOOM_STEP], ["-", 1 / ZOOM_STEP]]);

/** Says whether the key is one of the plot's. */
export function press(event: KeyboardEvent, scene: Scene, lens: Lens): boolean {
  const { key } = event, arrow = ARROWS.get(key), factor = ZOOMS.get(key);
  if (event.ctrlKey || event.metaKey || (event.altKey && !arrow)) return false;
  if (factor) lens.zoom(factor);
  else if (key === "0") scene.setup.resetZoom();
  else if (arrow && event.altKey) lens.pan([0, 0].with(arrow[0], arrow[1] * STEPS.pan));
  else if (arrow || PAGING.has(key)) {
    const option = optionAfter(event, scene);
    if (option) {
      scene.view.select(option);
      lens.reveal(option.values);
    }
  } else return false;
  return true;
}

function optionAfter({ key, shiftKey }: KeyboardEvent, scene: Scene): Option | undefined {
  const { view: { pieces, goals, scales, columns, selected, hasStretches }, setup, levels } = scene;
  const arrow = ARROWS.get(key), goal = arrow ? [setup.x, setup.y][arrow[0]] : 0;
  const from = key === "Home" || key === "End" ? undefined : selected?.piece;
  // Along the options as they are numbered, the first goal worsens and, of two, the second improves.
  const rise = (goals[goal].sense === "min") === (goal === 0) ? 1 : -1;
  const onward = arrow ? arrow[1] * rise : PAGING.get(key)!;
  if (hasStretches && from && selected) {
    const step = !arrow ? STEPS.page : shiftKey ? STEPS.fine : STEPS.plain;
    return stepped(pieces, scales, { ...selected, piece: from }, onward * step);
  }
  const i = arrow && from
    ? nextKept(columns[goal], levels, from.number - 1, arrow[1])
    : nextKept(undefined, levels, from && from.number - 1, from || key === "End" ? onward : 1);
  return i === undefined ? undefined : optionOn(pieces[i], +(key === "End"));
}
