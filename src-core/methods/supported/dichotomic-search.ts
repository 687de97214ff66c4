// Przybylski, Klamroth and Lacour, "A simple and efficient dichotomic search algorithm for
// multi-objective mixed integer linear programmes", 2019. Linear models with any number of
// objectives. It finds the extreme supported points, which span a linear program's whole frontier.
import { type Facet, type Generator, Hull } from "../../frontier/hull/hull.ts";
import { negated, unitVector, type Whole } from "../../frontier/hull/whole-vectors.ts";
import { quote } from "../../input-error.ts";
import { variablesOf } from "../../model/expression.ts";
import type { Model } from "../../model/model.ts";
import type { EitherMethod } from "../method.ts";
import { exploreFacets, isBeyond, weightsOf } from "./facet-search.ts";
import { hasIntegers, refuseUnlessLinear, searchByWeights } from "./frame.ts";
import { type Image, isImage, pointAt } from "./image.ts";
import { remember } from "./remember.ts";
import type { UpperImage } from "./upper-image.ts";
import { WeightedSums } from "./weighted-sums.ts";

export const dichotomicSearch: EitherMethod = {
  name: "dichotomic-search",
  summary: "Finds the points that some weighting selects, by weighing along their hull's facets.",
  scope: "linear programs, whose whole frontier this is; with integers, only those points",
  numbers: "either",
  options: {
    variant: {
      help: "boundary starts from fewer objectives; dummy from far points on the axes; rays puts " +
        "directions in their place; balloon explores the dominated side too",
      default: "boundary",
      choices: ["boundary", "dummy", "rays", "balloon"],
      refusal: (variant, model) => variant === "balloon" ? refuseUnlessBoxed(model) : undefined,
    },
    ties: {
      help: "where an objective has no weight: lexicographic lets it break ties at once",
      default: "later",
      choices: ["later", "lexicographic"],
    },
    distance: {
      help: "dummy: how far out its points lie, in ranges of the objectives' separate optima",
      default: 1000,
      min: 1,
      max: 1e9,
    },
  },
  refusal: refuseUnlessLinear,
  isOnlyByName: hasIntegers,
  resumes: true,

  run(search, { variant, ties, distance }) {
    return searchByWeights(search, {
      sums: new WeightedSums(search.oracle),
      ties: ties === "later" ? "none" : "unweighted",
      async explore(upper) {
        await remember(search, upper);
        if (variant === "boundary") await searchBoundary(upper, upper.sums.dimension - 1);
        if (variant === "rays") await upper.admit(equalWeights(upper));
        if (variant === "dummy") await searchWithDummies(upper, await dummies(upper, +distance));
        if (variant === "balloon") await inflateBalloon(upper);
        // After dummy points this is the proof that they lay far enough, or else the repair.
        await upper.close();
      },
    });
  },
};

/**
 * The start of Algorithm 3: each subset of up to so many objectives, the smaller first. One hull
 * serves them all, as a subset's facets are those that give no weight to the other objectives.
 */
export async function searchBoundary(upper: UpperImage, objectives: number): Promise<void> {
  await separateOptima(upper);
  for (let size = 1; size <= objectives; size++) await upper.close(size);
}

/** Algorithm 2. It misses points if the dummies are too near. */
export async function searchWithDummies(
  upper: UpperImage,
  dummies: readonly Generator[],
): Promise<void> {
  const { sums } = upper;
  const hull = new Hull(sums.dimension + 1, [...dummies, await upper.admit(equalWeights(upper))]);
  const isWanted = (facet: Facet<Generator>): boolean =>
    facet.members.some(isImage) && weightsOf(facet).every((weight) => weight > 0n);
  await exploreFacets(hull, sums.concurrency, isWanted, async (facet) => {
    const optimum = await upper.admit(weightsOf(facet));
    if (isBeyond(facet, optimum)) hull.add(optimum);
  });
}

/** One on each axis through a point below the ideal. */
async function dummies(upper: UpperImage, distance: number): Promise<Generator[]> {
  const optima = await separateOptima(upper);
  const ideal = optima.map(({ levels }, k) => levels[k]);
  const ranges = ideal.map((best, k) =>
    Math.max(...optima.map(({ levels }) => levels[k] - best)) || Math.abs(best) || 1
  );
  return ideal.map((_, axis) =>
    pointAt(ideal.map((best, k) => best + ranges[k] * (k === axis ? distance : -1)))
  );
}

/** Algorithm 1: the hull of all solutions, with weights of either sign. */
async function inflateBalloon(upper: UpperImage): Promise<void> {
  const { sums } = upper, first = await upper.admit(equalWeights(upper));
  const hull = new Hull<Image>(sums.dimension + 1, [first]);
  const inflate = async (facet: Facet<Image>): Promise<void> => {
    const weights = weightsOf(facet), optimum = await sums.minimize(weights);
    if (weights.every((weight) => weight >= 0n)) await upper.admit(weights);
    if (isBeyond(facet, optimum)) hull.add(optimum);
  };
  // A flat hull has no facet to show the way out of its plane.
  for (let flatness = Infinity; hull.equations.length < flatness;) {
    flatness = hull.equations.length;
    for (const plane of hull.equations.flatMap((plane) => [plane, negated(plane)])) {
      if (hull.equations.length === flatness) await inflate({ plane, members: [first] });
    }
  }
  await exploreFacets(hull, sums.concurrency, ({ members }) => members.length > 0, inflate);
  for (const vertex of hull.extremes()) upper.hull.add(vertex);
}

function refuseUnlessBoxed({ objectives, variables }: Model): string | undefined {
  const endless = objectives.flatMap(({ expression }) => variablesOf(expression))
    .map((j) => variables[j]).find(({ lower, upper }) => !Number.isFinite(upper - lower));
  return endless &&
    `balloon also seeks the worst solutions, so ${quote(endless.name)} needs two finite bounds`;
}

function separateOptima(upper: UpperImage): Promise<Image[]> {
  const { ideal } = upper;
  return Promise.all(ideal.map((_, k) => upper.admit(unitVector(ideal.length, k))));
}

const equalWeights = ({ ideal }: UpperImage): Whole => ideal.map(() => 1n);
