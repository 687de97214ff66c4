import * as z from "zod/mini";
import { Remembered } from "./desk.svelte.ts";

/** In the order in which a decision is usually made. */
export const PAGES = {
  explore: "Explore",
  narrow: "Narrow down",
  compare: "Compare",
  scenarios: "What if",
  report: "Report",
} as const;

export type Page = keyof typeof PAGES;

export const page: Remembered<Page> = new Remembered<Page>(
  "page",
  z.enum(Object.keys(PAGES) as Page[]),
  "explore",
);
