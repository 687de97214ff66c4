// Numbers and goals in words, for the window and for reports alike.
import type { Goal } from "../../model/classify.ts";

export function count(amount: number, noun: string, plural: string = `${noun}s`): string {
  return `${amount.toLocaleString()} ${amount === 1 ? noun : plural}`;
}

export function direction({ sense }: Goal): string {
  return sense === "min" ? "lower is better" : "higher is better";
}

export function duration(seconds: number): string {
  if (seconds < 59.5) return `${seconds.toFixed(seconds < 10 ? 1 : 0)} s`;
  const whole = Math.round(seconds);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  return hours > 0 ? `${hours} h ${minutes} min` : `${minutes} min ${whole % 60} s`;
}

export function moment(iso: string): string {
  return new Date(iso).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

export const toPercent = (value: number): number => Number((100 * value).toPrecision(15));
export const fromPercent = (percent: number): number => Number((percent / 100).toPrecision(15));

/** A number with all its digits. A table holds 12% as 0.12. */
export function exact(value: number, unit: string = ""): string {
  const digits = (unit === "%" ? toPercent(value) : value)
    .toLocaleString(undefined, { maximumSignificantDigits: 15 });
  return unit === "%" ? `${digits}%` : `${digits} ${unit}`.trim();
}
