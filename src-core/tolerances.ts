// Every tolerance of the core. Integer models are checked without any: their objectives are counted
// in steps (model/integer-problem.ts), so a "step" below is relative to the objective's own scale.

/** Relative distance at which a 16- or 17-digit number is float noise on a short decimal. */
export const FLOAT_NOISE = 2 * Number.EPSILON;

/** The gap, in steps, at which HiGHS may stop. Any value below 1 proves the optimum. */
export const MILP_GAP_STEPS = 0.5;

/** How far, in steps, a dual bound may lie from a recomputed optimum and still prove it. */
export const PROOF_GAP_STEPS = 0.9;

/** HiGHS's integrality and row tolerance on the first attempt, and on the retry. */
export const MILP_FEASIBILITY = { standard: 1e-6, careful: 1e-8 } as const;

/** The largest row coefficient, in steps, at which HiGHS's tolerance stays well below one step. */
export const TRUSTED_COEFFICIENT = 100_000n;

/** The largest scalarised cost coefficient for which HiGHS's optimum is taken as proof. */
export const TRUSTED_COST = 100_000_000n;

/**
 * The largest variable value at which HiGHS's word is taken. From about 1e4 it gives wrong optima
 * and false infeasibility on a few models in a thousand, and past 32 bits it can loop for ever.
 */
export const TRUSTED_VALUE = 1000;

/** The largest row or variable value at which floats still resolve HiGHS's tolerance. */
export const TRUSTED_ACTIVITY = 1e9;

/** Tolerances of the relaxations that guide the exact search. They affect its speed alone. */
export const GUIDE_FEASIBILITY = 1e-9;
export const GUIDE_INTEGRALITY = 1e-6;

/** Tilts a guide's cost towards an infinite bound, so that its duals give a finite exact bound. */
export const GUIDE_COST_TILT = 1e-8;

// Models with continuous variables. A tolerance is a share of the numbers that meet in one row or
// objective, or it applies after scaling (oracle/float/scaling.ts); so units do not matter.

/** The error of a term that is not a whole number, as a share of it: a spreadsheet's 15 digits. */
export const ROUNDING = 5e-15;

/** How far a row may be broken, as a share of its continuous terms; likewise a reduced cost. */
export const ROW_TOLERANCE = 1e-9;

/** How far a dual bound may lie from an optimum, as a share of the objective's terms. */
export const OPTIMALITY_GAP = { linear: 1e-9, mixed: 1e-7 } as const;

/** HiGHS's tolerances on a scaled program, on the first attempt and on a retry. */
export const SCALED_LP_FEASIBILITY = { standard: 1e-9, careful: 1e-10 } as const;
export const SCALED_MILP_FEASIBILITY = { standard: 1e-7, careful: 1e-9 } as const;

/** Scaled values up to these are tried as zero, in this order, until an answer passes its checks. */
export const SCALED_DUST = [1e-9, 1e-13, 0, 1e-7] as const;

/** A scaled bound beyond this is too far for a reduced cost's last digits to be charged to it. */
export const SCALED_FAR_BOUND = 1e6;

/** A value this close to a short decimal, relatively and at most absolutely, is shown as that. */
export const DECIMAL_DUST = { relative: 1e-12, absolute: 1e-6 } as const;

/** Added to a remedy that is no short decimal, as a share of its row's terms, so that it suffices. */
export const REMEDY_MARGIN = 1e-11;

/** The widest ratio of scaled coefficients in a row, and in the cost, for which HiGHS's bound holds. */
export const TRUSTED_SPREAD = { row: 1e6, cost: 1e9 } as const;

/** Widens an implied bound, as a share of its terms, so that it holds for every accepted solution. */
export const IMPLIED_BOUND_MARGIN = 1e-6;

/**
 * With continuous variables, the tree seeks improvements of this share of the cost's magnitude;
 * or, where rounding allows no better, of this share of its terms.
 */
export const TREE_STEP = { fine: 1e-9, coarse: 5e-8 } as const;

/** On a frontier with segments, levels closer than these shares of the range and the terms are equal. */
export const FRONT_RESOLUTION = { range: 1e-9, terms: 1e-12 } as const;

/** Neighbouring segments are shown as one if they bend by less than this share of that resolution. */
export const STRAIGHTNESS = 0.01;

/** "Strictly better" is asked of a solver as better by these shares of the range and the continuous terms. */
export const STRICT_STEP = { range: 1e-6, terms: 1e-8 } as const;

/** A weighted sum of objectives is zero below this share of its terms: weights come from rounded levels. */
export const CANCELLATION = 1e-11;

/** An objective that moves in steps must improve by one, less these shares of it and of its terms. */
export const STEP_MARGIN = { step: 1e-3, terms: 1e-6 } as const;

/** Radians by which neighbouring cones overlap, so that rounding loses no point on a shared ray. */
export const CONE_OVERLAP = 1e-4;

/** A weighted sum's optimum is taken as known to this share of the terms of each objective. */
export const VERTEX_RESOLUTION = 1e-11;

/** A weight proves anything about its objective only if that makes up this share of the sum. */
export const TELLING_WEIGHT = 1e-6;

/**
 * In multiples of that resolution: how far below a proven stretch of `front-sweep` a solution may lie,
 * usually and where rounding allows no better; and how far it must, to show that a solver was wrong.
 */
export const FRONT_PROOF = { fine: 4, rough: 256, refuted: 4096 } as const;

/**
 * As shares of an expression's terms: by how much an efficient solution may beat one that is called
 * optimal; how close two values must be to count as equal; and the least fall towards an open end
 * that makes the optimum a limit.
 */
export const EFFICIENT_OPTIMUM = { gap: 1e-7, noise: 1e-9, fall: 1e-11 } as const;

/** Two solutions are the same if no continuous variable differs by this share of the largest. */
export const SAME_SOLUTION = 1e-6;

/** How far a nonlinear row may be broken, as a share of its size (model/nonlinear/evaluation.ts). */
export const NONLINEAR_FEASIBILITY = 5e-11;

/** In a nonlinear model, a value below this share of its variable's range, and of 1, is tried as zero. */
export const NONLINEAR_DUST = 1e-12;

/** Steering on a nonlinear model is exact to this share of each objective's range. */
export const NONLINEAR_STEERING = 1e-5;
