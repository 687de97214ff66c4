// What has been typed into the forms, which outlasts them. An empty number field is null.
import type { Wish } from "../../src-core/frontier/answer.ts";
import type { Region } from "../../src-core/frontier/result.ts";
import type { Goal } from "../../src-core/model/classify.ts";
import type { Sense } from "../../src-core/model/model.ts";

export type Drafts = {
  sense: Sense;
  expression: string;
  targets: (number | null)[];
  wishes: { kind: Wish["kind"]; to: number | null }[];
  box: Region;
  /** The precision within the box, for an enclosure. */
  percent: number | null;
  /** Pairs, since any text can be a decision's name. */
  plan: [name: string, value: number][];
  fillsRest: boolean;
};

export function emptyDrafts(goals: readonly Goal[]): Drafts {
  const empty = (): null[] => goals.map(() => null);
  return {
    sense: "min",
    expression: "",
    targets: empty(),
    wishes: goals.map((_, k) => ({ kind: k === 0 ? "improve" : "relax", to: null })),
    box: { lower: empty(), upper: empty() },
    percent: null,
    plan: [],
    fillsRest: false,
  };
}

export function toWish({ kind, to }: Drafts["wishes"][number]): Wish {
  return kind === "keep" ? { kind } : { kind, to: to ?? undefined };
}
