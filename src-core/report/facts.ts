// All that a report is made from.
import type { GoalStyle } from "../frontier/goal-style.ts";
import type { Enclosure } from "../frontier/result.ts";
import type { PlanVerdict } from "../frontier/scenario.ts";
import type { Span } from "../frontier/segments.ts";
import type { Search } from "../frontier/wording/verdict.ts";
import type { Goal } from "../model/classify.ts";
import type { Model } from "../model/model.ts";
import type { TableSetup } from "../tables/setup.ts";

export type Decision = {
  name: string;
  value: number;
  integer: boolean;
  binary: boolean;
  unit?: string;
};

export type PastSearch = Search & {
  id: number;
  method: string;
  startedAt: string;
  outcome: NonNullable<Search["outcome"]>;
};

/** The search that is reported on, without its solutions. */
export type Findings = PastSearch & {
  points: readonly { values: number[]; proven: boolean }[];
  segments: readonly (Span & { proven: boolean })[];
  enclosure?: Enclosure;
  /** Whether the model has been edited since. */
  isOutdated: boolean;
  isUnderWay: boolean;
};

export type Shortlisted = {
  id: number;
  name: string;
  note: string;
  /** Those of the model that it was picked from. */
  goals: readonly Goal[];
  values: number[];
  decisions: readonly Decision[];
  /** Whether it was proven efficient where it was picked. */
  proven: boolean;
  /** The version of the model that it belongs to, against the one reported on. */
  version: "same" | "earlier" | "later";
};

export type ScenarioFacts = {
  name: string;
  changes: string[];
  isOutdated: boolean;
  statusText: string;
  picks: {
    pickId: number;
    verdict: PlanVerdict["kind"] | "unchecked";
    label: string;
    details: string[];
  }[];
};

export type ReportFacts = {
  title: string;
  madeAt: string;
  /** The version that the findings belong to, or else the latest. */
  source: { fileName: string; model: Model; setup?: TableSetup };
  styles: readonly GoalStyle[];
  findings?: Findings;
  searches: readonly PastSearch[];
  shortlist: readonly Shortlisted[];
  choice?: { pickId: number; reason: string };
  scenarios: readonly ScenarioFacts[];
  steps: readonly { madeAt: string; label: string }[];
};
