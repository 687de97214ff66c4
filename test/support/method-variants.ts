// Every method with every option that changes its course.

const partitioner = (options) => ({ method: "frontier-partitioner", options });
const enumeration = (options) => ({ method: "search-region-enumeration", options });
const sweep = (options) => ({ method: "zone-sweep", options });
const parallel = (options) => ({ method: "parallel-enumeration", options });
const splitting = (options) => ({ method: "tricriteria-box-splitting", options });
const tchebychev = (options) => ({ method: "augmented-tchebychev", options });
const chebyshev = (options) => ({ method: "weighted-chebyshev", options });
const regions = (options) => ({ method: "region-enumeration", options });

export const VARIANTS = [
  sweep({}),
  sweep({ oracle: "tree" }),
  sweep({ oracle: "highs" }),
  sweep({ arithmetic: "exact" }),
  partitioner({ oracle: "highs" }),
  enumeration({ oracle: "highs" }),
  partitioner({}),
  partitioner({ sweep: 2 }),
  partitioner({ refresh: "false" }),
  partitioner({ sweep: 2, refresh: "false" }),
  partitioner({ variant: "fpa" }),
  partitioner({ variant: "fpa", weight: 0.1 }),
  partitioner({ variant: "fpa", scalarisation: "lexicographic" }),
  partitioner({ variant: "fpa", scalarisation: "lexicographic", sweep: 2 }),
  partitioner({ variant: "sfpa" }),
  partitioner({ variant: "sfpa", delta: 0.25, sweep: 2 }),
  partitioner({ variant: "sfpa", delta: 1 }),
  partitioner({ arithmetic: "exact" }),
  enumeration({}),
  enumeration({ variant: "two-stage" }),
  enumeration({ arithmetic: "exact" }),
  parallel({ oracle: "tree" }),
  parallel({ variant: "staged" }),
  parallel({ variant: "staged", oracle: "highs" }),
  splitting({ oracle: "tree" }),
  splitting({ formulation: "two-stage", start: "extremes" }),
  splitting({ scalarisation: "tchebychev" }),
  splitting({ scalarisation: "tchebychev", oracle: "highs" }),
  splitting({ scalarisation: "tchebychev", formulation: "two-stage" }),
  splitting({ variant: "full" }),
  splitting({ variant: "filtered", scalarisation: "tchebychev" }),
  tchebychev({ oracle: "tree" }),
  tchebychev({ oracle: "highs" }),
  tchebychev({ arithmetic: "exact" }),
  tchebychev({ variant: "box" }),
  chebyshev({ oracle: "tree" }),
  chebyshev({ oracle: "highs" }),
  chebyshev({ cutoff: "false", order: "lifo" }),
  chebyshev({ variant: "wcn" }),
  chebyshev({ variant: "wcn", cutoff: "false", oracle: "highs" }),
  chebyshev({ variant: "hybrid" }),
  regions({ oracle: "tree" }),
  regions({ oracle: "highs" }),
];

export function fits({ method, options }, { objectives }) {
  if (["frontier-partitioner", "weighted-chebyshev"].includes(method)) {
    return objectives.length === 2;
  }
  // These keep nested boxes, whose number explodes with more objectives.
  return !["full", "box"].includes(options.variant) || objectives.length <= 3;
}

export const variantsFor = (model) => VARIANTS.filter((variant) => fits(variant, model));

/** For a stand-in solver, which ignores the choice of oracle and arithmetic: each course once. */
export function coursesFor(model) {
  const courses = variantsFor(model).filter(({ options }) => !options.arithmetic).map(
    ({ method, options: { oracle: _, ...options } }) => ({ method, options }),
  );
  return [...new Map(courses.map((course) => [nameOf(course), course])).values()];
}

export const nameOf = ({ method, options }) =>
  [method, ...Object.entries(options).map(([key, value]) => `${key}=${value}`)].join(" ");
