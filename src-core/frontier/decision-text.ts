type Written = { value: number; integer: boolean; binary: boolean; unit?: string };

export function decisionText({ value, integer, binary, unit = "" }: Written): string {
  if (binary) return value === 1 ? "Yes" : "No";
  const whole = Math.floor(Math.log10(Math.abs(value) || 1)) + 1;
  const digits = integer ? 16 : Math.min(16, Math.max(5, whole));
  return value.toLocaleString(undefined, { maximumSignificantDigits: digits }) + unit;
}
