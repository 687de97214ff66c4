// The facts with what every section derives from them.
import { enclosedScale, type GoalScale, goalScale, slidingScale } from "../frontier/goal-scale.ts";
import { styledGoal, styledScale } from "../frontier/goal-style.ts";
import { type Goal, summarize } from "../model/classify.ts";
import type { ReportFacts, Shortlisted } from "./facts.ts";
import { type Standing, standingOf } from "./standing.ts";

export type Candidate = Shortlisted & {
  /** Its mark in the charts and tables, from 1. */
  number: number;
  isChosen: boolean;
  standing: Standing;
  /** Whether its values are on the report's goals. */
  isComparable: boolean;
  scales: readonly GoalScale[];
};

export type Report = ReportFacts & {
  /** With the user's labels and units. */
  goals: Goal[];
  /** The values of every option, and of both ends of every stretch. */
  ends: (readonly number[])[];
  scales: GoalScale[];
  candidates: Candidate[];
  comparable: Candidate[];
  chosen?: Candidate;
};

export function reportOf(facts: ReportFacts): Report {
  const { findings, source: { model }, styles, shortlist, choice } = facts;
  const goals = findings?.goals ?? summarize(model).objectives;
  const { points = [], segments = [], enclosure, outcome } = findings ?? {};
  const ends = points.map(({ values }): readonly number[] => values)
    .concat(segments.flatMap(({ from, to }) => [from.values, to.values]));
  const isAlike = (pick: Shortlisted): boolean => kindOf(pick.goals) === kindOf(goals);
  const scaleOf = (goal: Goal, k: number): GoalScale => {
    const values = ends.map((end) => end[k]);
    if (enclosure && values.length > 0) return enclosedScale(goal, values, enclosure.epsilon[k]);
    if (segments.length > 0 || outcome?.faces) return slidingScale(goal, values);
    // A pick from another search may need more decimals than this one's options.
    const picked = shortlist.filter(isAlike).map((pick) => pick.values[k]);
    const { format } = goalScale(goal, values.concat(picked));
    return { ...goalScale(goal, values.length > 0 ? values : picked), format };
  };
  const scales = goals.map((goal, k) => styledScale(scaleOf(goal, k), goal, styles));
  const candidates = shortlist.map((pick, i): Candidate => ({
    ...pick,
    goals: pick.goals.map((goal) => styledGoal(goal, styles)),
    number: i + 1,
    isChosen: pick.id === choice?.pickId,
    standing: standingOf(pick, model, findings),
    isComparable: isAlike(pick),
    // Another version's values may need more decimals than this one's.
    scales: pick.version === "same"
      ? scales
      : pick.goals.map((goal, k) => styledScale(goalScale(goal, [pick.values[k]]), goal, styles)),
  }));
  return {
    ...facts,
    goals: goals.map((goal) => styledGoal(goal, styles)),
    ends,
    scales,
    candidates,
    comparable: candidates.filter(({ isComparable }) => isComparable),
    chosen: candidates.find(({ isChosen }) => isChosen),
  };
}

const kindOf = (goals: readonly Goal[]): string =>
  JSON.stringify(goals.map(({ name, sense }) => [name, sense]));
