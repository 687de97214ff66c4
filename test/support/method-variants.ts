// Every method with every option that changes its course.

const partitioner = (options) => ({ method: "frontier-partitioner", options });
const enumeration = (options) => ({ method: "search-region-enumeration", options });
const sweep = (options) => ({ method: "zone-sweep", options });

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
];

export const fits = ({ method }, model) =>
  method !== "frontier-partitioner" || model.objectives.length === 2;

export const variantsFor = (model) => VARIANTS.filter((variant) => fits(variant, model));

export const nameOf = ({ method, options }) =>
  [method, ...Object.entries(options).map(([key, value]) => `${key}=${value}`)].join(" ");
