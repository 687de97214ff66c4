/** Round values between two limits, about `count` of them. */
export function roundValues(min: number, max: number, count: number): number[] {
  const rough = (max - min) / count, unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((factor) => factor * unit >= rough) ?? 10);
  const first = Math.ceil(min / step);
  return Array.from(
    { length: Math.floor(max / step) - first + 1 },
    (_, i) => Number(((first + i) * step).toPrecision(12)),
  );
}
