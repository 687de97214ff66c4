// The project's scenarios as the host last told them, and what the page remembers of them.
import * as z from "zod/mini";
import type { ScenarioView } from "../../src-main/api/views.ts";
import { Remembered } from "../desk/desk.svelte.ts";
import { MOST_SHOWN } from "./marks.ts";

const openId = new Remembered("scenarioOpen", z.int(), 0);
const shownIds = new Remembered<number[] | undefined>(
  "scenariosShown",
  z.array(z.int()),
  undefined,
);

class Scenarios {
  all: ScenarioView[] = $state.raw([]);

  readonly open: ScenarioView | undefined = $derived(
    this.all.find(({ id }) => id === openId.value) ?? this.all.at(-1),
  );

  /** Those on the chart. Past the limit, the one that was ticked first makes way. */
  readonly shownIds: number[] = $derived.by(() => {
    const ids = this.all.map(({ id }) => id);
    return [...new Set(shownIds.value ?? ids)].filter((id) => ids.includes(id)).slice(-MOST_SHOWN);
  });

  select(id: number): void {
    openId.set(id);
    if (!this.shownIds.includes(id)) shownIds.set([...this.shownIds, id]);
  }

  toggle({ id, name }: ScenarioView): void {
    const others = this.shownIds.filter((own) => own !== id);
    if (others.length < this.shownIds.length) {
      shownIds.set(others, { label: `Took the scenario “${name}” off the chart` });
    } else shownIds.set([...others, id], { label: `Put the scenario “${name}” on the chart` });
  }
}

export const scenarios: Scenarios = new Scenarios();
