// The charts, with what a reader needs to understand them.
import { count } from "../../frontier/wording/words.ts";
import { Projector } from "../../frontier/drawing/projection.ts";
import { axesOf } from "../charts/axes.ts";
import { parallelCharts, sampleOf } from "../charts/parallel.ts";
import { scatterChart } from "../charts/scatter.ts";
import type { Findings } from "../facts.ts";
import { type Content, markup } from "../markup.ts";
import { aside, list, marked, paragraph, section } from "../parts.ts";
import type { Report } from "../report.ts";

const MOST_PAIRS = 6;

export function optionsSection(report: Report): Content {
  const { findings, goals, ends, candidates } = report;
  if (!findings || goals.length < 2 || ends.length === 0) return false;
  const picks = candidates.filter(({ standing }) => standing.kind !== "other-version")
    .sort((a, b) => Number(a.isChosen) - Number(b.isChosen));
  const projector = findings.enclosure && new Projector(findings.enclosure, goals);
  const scene = { findings, axes: axesOf(report, picks), picks, projector };
  const key = list(candidates.filter((pick) => picks.includes(pick)).map(marked), "key");
  const unmarked = picks.length < candidates.length &&
    aside("Options from other versions of the model are not marked.");
  if (goals.length === 2) {
    return section(
      "The options",
      markup`<figure>${scatterChart(scene, 0, 1, "large")}<figcaption>${key}${
        aside(marksText(findings))
      }${unmarked}</figcaption></figure>`,
    );
  }
  const pairs = goals.flatMap((_, x) => goals.map((_, y) => [x, y]).slice(x + 1));
  const lines = sampleOf(ends, scene.axes);
  return section(
    "The options",
    markup`<figure>${parallelCharts(scene, lines)}<figcaption>${key}${
      aside(
        "Each line is an option, and on every goal the best value is at the top. Lines cross where one goal " +
          "is gained at the cost of the next.",
        lines.length < ends.length &&
          ` ${lines.length} of the ${count(ends.length, "option")} are drawn.`,
      )
    }${unmarked}</figcaption></figure>`,
    markup`<div class="lead">${
      paragraph(
        "The same options, two goals at a time. One that looks beaten here may gain on another goal.",
        pairs.length > MOST_PAIRS && ` These are ${MOST_PAIRS} of the ${pairs.length} pairs.`,
      )
    }${aside(marksText(findings))}</div><div class="pairs">${
      pairs.slice(0, MOST_PAIRS).map(([x, y]) => scatterChart(scene, x, y, "small"))
    }</div>`,
  );
}

function marksText({ points, segments, enclosure, outcome, goals }: Findings): string {
  const isOpen = goals.length === 2 && outcome.openRegions.length > 0;
  return [
    points.length > 0 && `Each dot is an option${points.length > 1000 ? ", or several" : ""}.`,
    segments.length > 0 && "Every place on a line is an option.",
    segments.some(({ from, to }) => from.open || to.open) &&
    "A ring is the end of a line that is itself beaten.",
    outcome.faces && points.length > 1 && "Only corners are drawn, not their mixes.",
    enclosure && "Every best trade-off lies in the blue shading, or beyond the chart's edge.",
    enclosure && goals.length > 2 && "A thin zone can look wide when it is seen along a goal.",
    !enclosure && [...points, ...segments].some(({ proven }) => !proven) &&
    "What is grey may yet be beaten.",
    isOpen && "More options may lie in the yellow shading, or beyond the chart's edge.",
  ].filter(Boolean).join(" ");
}
