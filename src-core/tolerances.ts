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
