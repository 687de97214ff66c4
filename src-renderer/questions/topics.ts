// The kinds of question, as the panel offers them.
import {
  ClipboardCheck,
  Compass,
  Crosshair,
  ListChecks,
  MoveVertical,
  ScanSearch,
  Shuffle,
  Sigma,
} from "@lucide/svelte";
import type { ModelView } from "../../src-main/api/views.ts";
import type { Topic } from "./asking.svelte.ts";

export const TOPICS: Record<Topic, { icon: typeof Sigma; title: string; hint: string }> = {
  optimize: {
    icon: Sigma,
    title: "Best by another measure",
    hint: "Among the efficient options, which has the least or most of something?",
  },
  prefer: {
    icon: Crosshair,
    title: "Closest to my targets",
    hint: "Say what you hope for on each goal.",
  },
  classify: {
    icon: Compass,
    title: "Improve an option",
    hint: "Gain on one goal, and see what that costs on the others.",
  },
  plan: {
    icon: ClipboardCheck,
    title: "Check my plan",
    hint: "Does it keep the rules, and can it be beaten?",
  },
  closer: {
    icon: ScanSearch,
    title: "Look closer",
    hint: "Search only in a box that you draw.",
  },
  alternatives: {
    icon: Shuffle,
    title: "Same results, other decisions",
    hint: "Other ways to reach an option's goal values.",
  },
  ranges: {
    icon: ListChecks,
    title: "Which decisions are settled?",
    hint: "In every efficient plan, in none, or up to you.",
  },
  nadir: {
    icon: MoveVertical,
    title: "How bad can each goal get?",
    hint: "The worst values among efficient options: the nadir point.",
  },
};

/** They search the whole efficient set. */
const LINEAR_ONLY: readonly Topic[] = ["optimize", "ranges", "nadir"];

/** Those that can be answered for a model. */
export function topicsFor({ summary, refusal }: ModelView): Topic[] {
  const topics = Object.keys(TOPICS) as Topic[];
  if (!summary.class.startsWith("nonlinear")) return topics;
  return refusal ? [] : topics.filter((topic) => !LINEAR_ONLY.includes(topic));
}
