/** A bound in percent, rounded up to two digits so that it still holds. */
export function percentAtLeast(share: number): string {
  if (share === 0) return "0%";
  const unit = 10 ** (Math.floor(Math.log10(100 * share)) - 1);
  const units = Math.ceil(Number((100 * share / unit).toPrecision(12)));
  return `${Number((units * unit).toPrecision(12))}%`;
}
