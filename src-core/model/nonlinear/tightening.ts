// Bound tightening: passes over a graph, from operands to results and back, that lose no solution.
import type { Node, Tape } from "./graph.ts";
import { contains, type Interval, reciprocal, times } from "./interval.ts";
import { type Ranges, sumError } from "./ranges.ts";

/** Another round follows if a variable has lost this share of its range. */
const WORTHWHILE = 0.1;

/** Returns false if that proves that the ranges hold no solution. */
export function tighten(ranges: Ranges, tape: Tape, mostRounds: number): boolean {
  const { variables, steps } = tape, { nodes } = ranges.graph;
  const extents = new Float64Array(variables.length), binds = new Uint8Array(nodes.length);
  for (let round = 0, isGaining = true;; round++) {
    for (let s = 0; s < steps.length; s++) {
      const node = steps[s], { lower, upper } = ranges.fromOperands(nodes[node]);
      if (!ranges.narrow(node, lower, upper)) return false;
      binds[node] = +(ranges.lower[node] > lower || ranges.upper[node] < upper);
    }
    if (!isGaining || round === mostRounds) return true;
    for (let i = 0; i < variables.length; i++) extents[i] = extentOf(ranges, variables[i]);
    for (let s = steps.length - 1; s >= 0; s--) {
      const node = steps[s];
      if (binds[node] === 0 && !nodes[node].curve?.domain) continue;
      if (!narrowOperands(ranges, node)) return false;
      for (const operand of nodes[node].operands) binds[operand] = 1;
    }
    isGaining = variables.some((j, i) => extentOf(ranges, j) < (1 - WORTHWHILE) * extents[i]);
  }
}

/** A width that also falls when one of two infinite ends becomes finite. */
function extentOf({ lower, upper }: Ranges, node: number): number {
  return Math.min(upper[node], 1e300) - Math.max(lower[node], -1e300);
}

function narrowOperands(ranges: Ranges, node: number): boolean {
  const definition = ranges.graph.nodes[node], result = ranges.at(node);
  const { kind, operands, curve } = definition, a = operands[0], b = operands[1];
  if (kind === "sum") {
    return limitTerms(ranges, definition, 1, result.upper) &&
      limitTerms(ranges, definition, -1, -result.lower);
  }
  if (curve) return narrowTo(ranges, a, curve.preimage(result, ranges.at(a)));
  const narrow = kind === "product" ? narrowFactor : narrowCandidate;
  return narrow(ranges, result, a, b) && narrow(ranges, result, b, a);
}

const narrowTo = (ranges: Ranges, node: number, { lower, upper }: Interval): boolean =>
  ranges.narrow(node, lower, upper);

function narrowFactor(ranges: Ranges, product: Interval, factor: number, other: number): boolean {
  const divisor = ranges.at(other);
  if (contains(divisor, 0) && contains(product, 0)) return true;
  return narrowTo(ranges, factor, times(product, reciprocal(divisor)));
}

function narrowCandidate(ranges: Ranges, max: Interval, candidate: number, other: number): boolean {
  return ranges.narrow(candidate, ranges.upper[other] < max.lower ? max.lower : NaN, max.upper);
}

/** Applies `sign · sum ≤ side` to each term. */
function limitTerms(ranges: Ranges, sum: Node, sign: number, side: number): boolean {
  if (side === Infinity) return true;
  const { operands, factors, constant } = sum, { lower, upper } = ranges;
  let room = side - sign * constant, size = Math.abs(side) + Math.abs(constant), endless = -1;
  for (let i = 0; i < operands.length; i++) {
    const factor = sign * factors[i], least = factor * (factor > 0 ? lower : upper)[operands[i]];
    if (least > -Infinity) {
      room -= least;
      size += Math.abs(least);
    } else if (endless < 0) endless = i;
    else return true;
  }
  room += sumError(operands.length + 4) * size;
  for (let i = Math.max(0, endless); i < (endless < 0 ? operands.length : endless + 1); i++) {
    const node = operands[i], factor = sign * factors[i];
    if (endless < 0 && room >= Math.abs(factor) * (upper[node] - lower[node])) continue;
    const end = (endless < 0 ? (factor > 0 ? lower : upper)[node] : 0) + room / factor;
    if (!(factor > 0 ? ranges.narrow(node, NaN, end) : ranges.narrow(node, end, NaN))) return false;
  }
  return true;
}
