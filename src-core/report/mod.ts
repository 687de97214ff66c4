// A decision as one HTML file, which needs nothing else and can run nothing.
import { moment } from "../frontier/wording/words.ts";
import type { ReportFacts } from "./facts.ts";
import { markup, own } from "./markup.ts";
import { reportOf } from "./report.ts";
import { choiceSection } from "./sections/choice.ts";
import { optionsSection } from "./sections/options.ts";
import { differencesSection, planSection } from "./sections/plans.ts";
import { problemSection } from "./sections/problem.ts";
import { proofSection } from "./sections/proof.ts";
import { scenarioSection } from "./sections/scenarios.ts";
import { shortlistSection } from "./sections/shortlist.ts";
import { stepsSection } from "./sections/steps.ts";
import { STYLE } from "./style.ts";

const SECTIONS = [
  choiceSection,
  problemSection,
  optionsSection,
  shortlistSection,
  differencesSection,
  planSection,
  scenarioSection,
  stepsSection,
  proofSection,
];

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

export function reportHtml(facts: ReportFacts): string {
  const report = reportOf(facts), { title, madeAt, source } = facts;
  return markup`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body><main>
<header>
<p class="eyebrow">Decision report</p>
<h1>${own(title)}</h1>
<p class="soft">${moment(madeAt)} · Made with Frontier Studio from ${own(source.fileName)}</p>
</header>
${SECTIONS.map((write) => write(report))}</main></body>
</html>
`.source;
}
