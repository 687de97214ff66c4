// A report looks like paper in any theme. The shortlist's colours are dark enough to carry white
// numbers, and those numbers tell them apart without colour.
import { type Markup, markup } from "./markup.ts";

export const STYLE: Markup = markup`
:root {
  color-scheme: light;
  --ink: #141b27; --soft: #566175; --line: #e0e4ea; --strong: #8893a5; --accent: #2456d6;
  --proven: #0b6e47; --caution: #8a5200; --danger: #b3261e;
  print-color-adjust: exact;
}
* { box-sizing: border-box; margin: 0; }
body {
  background: #fff; color: var(--ink); overflow-wrap: anywhere;
  font: 15px/1.5 Inter, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif;
}
main { max-width: 50rem; margin: auto; padding: 2.5rem 2rem 4rem; }
h1 { margin: .1em 0; font-size: 2.1em; line-height: 1.2; letter-spacing: -.02em; }
h2 {
  margin: 2em 0 .7em; padding-bottom: .25em; border-bottom: 2px solid var(--ink);
  font-size: 1.3em; letter-spacing: -.01em;
}
header + section h2 { margin-top: 1.2em; }
h3 { margin: 1.3em 0 .3em; font-size: 1em; }
p, ul, table, figure { margin-bottom: .6em; }
small, .soft { color: var(--soft); font-weight: 400; }
p.soft, small { font-size: .88em; }
.eyebrow { margin: 0; color: var(--accent); font-weight: 600; }
.warning { padding: .6em 1em; border-radius: 6px; background: #fdf0d5; color: var(--caution); }

.choice { padding: 1.1em 1.3em; border: 1px solid #ecd3a4; border-radius: 10px; background: #fffaf0; }
.choice h3 { margin: 0 0 .3em; font-size: 1.5em; }
blockquote { font-size: 1.1em; white-space: pre-wrap; }
.results {
  display: flex; flex-wrap: wrap; gap: .7em 1.2em; margin-top: .9em;
}
.results div { display: grid; flex: 1 1 11em; align-content: space-between; }
.results dt { color: var(--soft); font-size: .88em; }
.results dd { font-size: 1.4em; font-weight: 650; overflow-wrap: normal; }
.results small { font-size: .65em; overflow-wrap: anywhere; }
.assurance { display: grid; grid-template-columns: max-content 1fr; gap: .6em 1.2em; margin-top: 1em; }
.assurance dt { font-weight: 600; }

.badge {
  padding: .1em .6em; border-radius: 1em; background: #eef1f5; color: var(--soft);
  font-size: .88em; font-weight: 600; white-space: nowrap;
}
.badge.proven { background: #dff4e9; color: var(--proven); }
.badge.caution { background: #fdf0d5; color: var(--caution); }
.badge.danger { background: #fde8e6; color: var(--danger); }
.chosen { --colour: #b45309; }
.colour1 { --colour: #1b2a41; }
.colour2 { --colour: #00756a; }
.colour3 { --colour: #9c2f8c; }
.colour4 { --colour: #5b4bc4; }
.colour0 { --colour: #5f6b1b; }
.mark {
  display: inline-block; min-width: 1.65em; border-radius: 1em; background: var(--colour);
  color: #fff; font-size: .78em; font-weight: 700; line-height: 1.65; text-align: center;
  vertical-align: .1em;
}

ul { padding-left: 1.2em; }
.plain li { margin-bottom: .25em; }
.columns { columns: 13em 3; column-gap: 2em; font-size: .94em; }
.plan { columns: 19em 2; }
.steps { margin: 0; }
.plan, .entries, .key, .steps { padding: 0; list-style: none; }
.plan li {
  display: flex; gap: 1em; justify-content: space-between; padding: .15em 0;
  border-bottom: 1px solid var(--line);
}
.plan b { white-space: nowrap; font-weight: 600; }
.entries li { margin-bottom: .6em; }
.entries p { margin: 0; }
.entries .note { margin: 0 1.6em; white-space: pre-wrap; }
.key { display: flex; flex-wrap: wrap; gap: .2em 1.4em; margin: .4em 0; font-size: .94em; }

table { width: 100%; border-collapse: collapse; font-size: .94em; }
th, td { padding: .35em .5em; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
tr > :first-child { padding-left: 0; }
tr > :last-child { padding-right: 0; }
tbody th { font-weight: 400; }
thead th { border-color: var(--strong); font-weight: 600; vertical-align: bottom; }
.figures { font-variant-numeric: tabular-nums; }
.figures td { width: 19%; overflow-wrap: normal; }
.figures tr > :not(:first-child) { text-align: right; }
.words th { width: 26%; }
td p { margin: .2em 0 0; }
.change { display: block; min-width: 9em; overflow-wrap: anywhere; }
.better { color: var(--proven); }
.worse { color: var(--danger); }

svg { display: block; width: 100%; fill: none; stroke-linecap: round; stroke-linejoin: round; }
text { fill: var(--soft); font-size: 11px; text-anchor: middle; }
.label { fill: var(--ink); font-weight: 600; unicode-bidi: plaintext; }
.end { text-anchor: end; }
.grid { stroke: var(--ink); stroke-opacity: .08; }
.axis { stroke: var(--strong); }
.options, .lines { stroke: #4a7be0; }
.unproven { stroke: var(--strong); }
.ring { fill: #fff; stroke: #4a7be0; stroke-width: 1.5; }
.band { fill: #c9d8f8; stroke: #c9d8f8; stroke-width: .5; }
.open { fill: #fbe7bb; stroke: #fbe7bb; }
.course { stroke: var(--colour); stroke-width: 2.2; }
.course.chosen { stroke-width: 4; }
.leader { stroke: var(--colour); }
.pick circle { fill: var(--colour); stroke: #fff; stroke-width: 1.5; }
.pick.chosen circle { stroke: #f5c26b; stroke-width: 3; }
.pick text { fill: #fff; font-weight: 700; }
.pairs svg { display: inline-block; width: 49%; }

@page {
  margin: 16mm 17mm;
  @bottom-right { content: counter(page) " / " counter(pages); color: #566175; font: 8pt system-ui, sans-serif; }
}
@media print {
  body { font-size: 10pt; }
  main { max-width: none; padding: 0; }
  h2, h3, .lead { break-after: avoid; }
  tr, li, svg, figure, .choice, .together, .lead { break-inside: avoid; }
}
`;
