import type { Goal } from "../../src-core/model/classify.ts";

export function count(amount: number, noun: string, plural: string = `${noun}s`): string {
  return `${amount.toLocaleString()} ${amount === 1 ? noun : plural}`;
}

/** A name from a model as a heading: "net_value" is "Net value", but "z1" stays as it is. */
export function goalLabel({ name }: Pick<Goal, "name">): string {
  return name.replace(/(?<=[^_])_(?=[^_])/g, " ").replace(
    /^\p{Ll}(?=\p{Ll}{2})/u,
    (first) => first.toUpperCase(),
  );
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
