/** A bound of zero or more, rounded up to two digits so that it still holds. */
export function roundedUp(bound: number): number {
  if (bound === 0 || bound === Infinity) return bound;
  const unit = 10 ** (Math.floor(Math.log10(bound)) - 1);
  const units = Math.ceil(Number((bound / unit).toPrecision(12)));
  return Number((units * unit).toPrecision(12));
}

export function percentAtLeast(share: number): string {
  return `${roundedUp(100 * share)}%`;
}
