// A checkpoint of a search by weights is the optimum of each weighting. The hull follows from these.
import type { EitherSearch } from "../method.ts";
import { reportingOf } from "./conclusion.ts";
import { weightsOf } from "./facet-search.ts";
import { isImage } from "./image.ts";
import type { UpperImage } from "./upper-image.ts";

/** Takes in an earlier run's optima without a solve, and keeps them and all that follow. */
export async function remember(search: EitherSearch, upper: UpperImage): Promise<void> {
  const { memory } = reportingOf(search), { sums, hull } = upper;
  if (!memory) return;
  const optima =
    memory.recall((from) =>
      from.list(() => ({ weights: from.wholes(), solution: from.solution() }))
    ) ?? [];
  for (const optimum of optima) sums.restore(optimum);
  memory.keep((to) =>
    to.list([...sums.solved.values()], ({ weights, solution }) => {
      to.levels(weights);
      to.solution(solution);
    })
  );
  for (const { weights } of optima) {
    if (weights.every((weight) => weight >= 0n)) await upper.recall(weights);
  }
  for (const facet of [...hull.facets]) {
    const wasTested = facet.members.some(isImage) && sums.solved.has(weightsOf(facet).join());
    if (wasTested && hull.facets.has(facet)) await upper.test(facet);
  }
}
