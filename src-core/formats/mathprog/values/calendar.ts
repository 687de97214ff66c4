// `str2time` and `time2str`: seconds since 1970 in UTC, with C's format codes.
import { quote } from "../../../input-error.ts";

type Fail = (reason: string) => never;

const MONTHS =
  "January February March April May June July August September October November December"
    .split(" ");
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const DAY = 86_400_000;
const [EARLIEST, LATEST] = [-62_135_596_800, 64_092_211_199];

type Part = "year" | "month" | "day" | "hour" | "minute" | "second";

const NUMERIC_CODES: Record<string, [part: Part, digits: number, lowest: number, highest: number]> =
  {
    Y: ["year", 4, 1, 4000],
    y: ["year", 2, 0, 99],
    m: ["month", 2, 1, 12],
    d: ["day", 2, 1, 31],
    H: ["hour", 2, 0, 23],
    M: ["minute", 2, 0, 59],
    S: ["second", 2, 0, 60],
  };

function startOfDay(year: number, month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

export function parseTime(text: string, format: string, fail: Fail): number {
  const parts = { year: 1970, month: 1, day: 1, hour: 0, minute: 0, second: 0 };
  let [rest, zoneMinutes] = [text, 0];
  const mismatch = (): never => fail(`${quote(text)} is not a time in the format ${quote(format)}`);
  const take = (pattern: RegExp): string[] => {
    const match = pattern.exec(rest.trimStart()) ?? mismatch();
    rest = rest.trimStart().slice(match[0].length);
    return match;
  };
  for (const [literal, code] of format.matchAll(/%(.?)|[^ ]/gs)) {
    if (code === undefined || code === "%") {
      if (!rest.startsWith(literal.at(-1)!)) mismatch();
      rest = rest.slice(1);
    } else if (code in NUMERIC_CODES) {
      const [part, digits, lowest, highest] = NUMERIC_CODES[code];
      const value = Number(take(new RegExp(`^\\d{1,${digits}}`))[0]);
      if (value < lowest || value > highest) mismatch();
      parts[part] = code === "y" ? value + (value < 69 ? 2000 : 1900) : value;
    } else if (code === "b" || code === "h") {
      const name = take(/^[a-z]{3,}/i)[0].toLowerCase();
      parts.month = MONTHS.findIndex((month) => month.toLowerCase().startsWith(name)) + 1;
      if (parts.month === 0) mismatch();
    } else if (code === "z") {
      const [, sign, hours = 0, minutes = 0] = take(/^(?:Z|([+-])([01]\d|2[0-3]):?([0-5]\d))/);
      zoneMinutes = (sign === "-" ? -1 : 1) * (60 * Number(hours) + Number(minutes));
    } else fail(`${quote(literal)} is not a code that str2time knows`);
  }
  const date = startOfDay(parts.year, parts.month, parts.day);
  if (date.getUTCDate() !== parts.day) mismatch();
  return date.getTime() / 1000 + 3600 * parts.hour + 60 * (parts.minute - zoneMinutes) +
    parts.second;
}

const padded = (value: number, width: number = 2, fill: string = "0"): string =>
  String(value).padStart(width, fill);

const dayOfYear = (date: Date): number =>
  Math.floor((date.getTime() - startOfDay(date.getUTCFullYear(), 1, 1).getTime()) / DAY);

const daysSinceMonday = (date: Date): number => (date.getUTCDay() + 6) % 7;

/** An ISO week belongs to the year of its Thursday. */
const thursdayOf = (date: Date): Date =>
  new Date(date.getTime() + (3 - daysSinceMonday(date)) * DAY);

const SHORTHANDS: Record<string, string> = {
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  R: "%H:%M",
  T: "%H:%M:%S",
  h: "%b",
};

const WRITERS: Record<string, (date: Date) => string> = {
  a: (date) => DAYS[date.getUTCDay()].slice(0, 3),
  A: (date) => DAYS[date.getUTCDay()],
  b: (date) => MONTHS[date.getUTCMonth()].slice(0, 3),
  B: (date) => MONTHS[date.getUTCMonth()],
  C: (date) => padded(Math.floor(date.getUTCFullYear() / 100)),
  d: (date) => padded(date.getUTCDate()),
  e: (date) => padded(date.getUTCDate(), 2, " "),
  g: (date) => padded(thursdayOf(date).getUTCFullYear() % 100),
  G: (date) => padded(thursdayOf(date).getUTCFullYear(), 4),
  H: (date) => padded(date.getUTCHours()),
  I: (date) => padded(date.getUTCHours() % 12 || 12),
  j: (date) => padded(dayOfYear(date) + 1, 3),
  k: (date) => padded(date.getUTCHours(), 2, " "),
  l: (date) => padded(date.getUTCHours() % 12 || 12, 2, " "),
  m: (date) => padded(date.getUTCMonth() + 1),
  M: (date) => padded(date.getUTCMinutes()),
  p: (date) => date.getUTCHours() < 12 ? "AM" : "PM",
  P: (date) => date.getUTCHours() < 12 ? "am" : "pm",
  S: (date) => padded(date.getUTCSeconds()),
  u: (date) => String(daysSinceMonday(date) + 1),
  U: (date) => padded(Math.floor((dayOfYear(date) + 7 - date.getUTCDay()) / 7)),
  V: (date) => padded(Math.floor(dayOfYear(thursdayOf(date)) / 7) + 1),
  w: (date) => String(date.getUTCDay()),
  W: (date) => padded(Math.floor((dayOfYear(date) + 7 - daysSinceMonday(date)) / 7)),
  y: (date) => padded(date.getUTCFullYear() % 100),
  Y: (date) => padded(date.getUTCFullYear(), 4),
  "%": () => "%",
};

export function formatTime(seconds: number, format: string, fail: Fail): string {
  if (seconds < EARLIEST || seconds > LATEST) fail(`${seconds} is outside the years 1 to 4000`);
  const date = new Date(1000 * Math.round(seconds));
  return format.replace(/%(.?)/gs, (literal, code: string) => {
    if (code in SHORTHANDS) return formatTime(seconds, SHORTHANDS[code], fail);
    return WRITERS[code]?.(date) ?? fail(`${quote(literal)} is not a code that time2str knows`);
  });
}
