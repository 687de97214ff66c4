// What the marks of a chart mean, for the window and for its picture alike.
import { goalLabel } from "../ui/words.ts";
import type { Scene } from "./scene.svelte.ts";

/** An SVG path in a box of `SWATCH`. The colours are tokens. */
export type Swatch = { path: string; fill?: string; stroke?: string; opacity?: number };
export type Entry = { label: string; swatch: Swatch; term?: string };
export type ColourKey = { name: string; worst: string; best: string };
export type Legend = { key?: ColourKey; entries: Entry[] };

export const SWATCH = { width: 16, height: 12, line: 2 };

const SHAPES = {
  dot: "M3.5 6a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0 -9 0",
  ring: "M4 6a4 4 0 1 0 8 0a4 4 0 1 0 -8 0",
  line: "M0 4.75h16v2.5h-16z",
  dashes: "M0 6h4m2 0h4m2 0h4",
  diamond: "M8 1l5 5l-5 5l-5 -5z",
  patch: "M0 1h16v10h-16z",
  star: "M8 0l1.8 4l4.4 .5l-3.3 3l.9 4.3l-3.8 -2.2l-3.8 2.2l.9 -4.3l-3.3 -3l4.4 -.5z",
};

export function legendOf(scene: Scene): Legend {
  const { view, setup: { kind, colour, x, y }, allChains: chains } = scene;
  const entries: Entry[] = [], isLines = kind === "parallel";
  const add = (isShown: boolean, label: string, swatch: Swatch, term?: string): void =>
    void (isShown && entries.push({ label, swatch, term }));
  const own = isLines || view.hasStretches ? SHAPES.line : SHAPES.dot;
  const segments = isLines ? [] : chains.flatMap((chain) => chain.segments);
  const hasSwitch = chains.some(({ joinsPrevious, segments }, i) =>
    joinsPrevious && segments[0].slice !== chains[i - 1].segments[0].slice
  );
  const patch = (fill: string, opacity: number): Swatch => ({ path: SHAPES.patch, fill, opacity });
  add(
    colour === undefined && view.pieces.length > 0,
    view.hasStretches ? "Options" : "Option",
    { path: own, fill: "--accent" },
    view.isEnclosed
      ? "A feasible solution"
      : view.hasStretches
      ? "Segments of the frontier: along one, only quantities change"
      : "A nondominated point",
  );
  add(
    segments.some(({ from, to }) => from.open || to.open),
    "End excluded",
    { path: SHAPES.ring, stroke: "--accent" },
    "An open end: another option beats that very point",
  );
  add(
    hasSwitch && !isLines,
    "Switch",
    { path: SHAPES.diamond, fill: "--accent" },
    "Yes/no or whole-number decisions change here",
  );
  add(
    scene.hasUnproven,
    "Unproven",
    isLines
      ? { path: own, fill: "--ink-soft" }
      : { path: view.hasStretches ? SHAPES.dashes : SHAPES.ring, stroke: "--ink-soft" },
    "Feasible, but not proven efficient",
  );
  add(
    view.faces.length > 0 && !isLines,
    "Mixes",
    patch("--accent", 0.2),
    "An efficient face: every mix of its corners is efficient too",
  );
  add(
    view.isEnclosed && !isLines,
    "Holds every best trade-off",
    patch("--accent", 0.3),
    "The enclosure: it is proven to contain the whole Pareto frontier. It goes on beyond the plot's edges.",
  );
  add(
    (kind === "scatter" || kind === "matrix") && scene.openRegionsOn(x, y).length > 0,
    "May hold more",
    patch("--pick", 0.25),
    "Not searched yet",
  );
  add(
    scene.isNarrowed,
    "Ruled out",
    { path: own, fill: "--ruled-out" },
    "By your filters or your answers",
  );
  add(view.highlights.length > 0, "Suggested", { path: SHAPES.dot, fill: "--highlight" });
  add(view.standingPicks.length > 0, "Shortlist", { path: SHAPES.star, fill: "--pick" });
  for (const { role, label } of isLines || kind === "matrix" ? scene.asking.flags : []) {
    add(true, label, {
      path: role === "answer" ? own : SHAPES.dashes,
      [role === "answer" ? "fill" : "stroke"]: "--answer",
    });
  }
  if (colour === undefined || view.pieces.length === 0) return { entries };
  const { best, worst, format } = view.scales[colour];
  const name = goalLabel(view.goals[colour]);
  return { key: { name, worst: `worst ${format(worst)}`, best: `${format(best)} best` }, entries };
}
