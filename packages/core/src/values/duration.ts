import { luxon } from "../base/libraries.ts";
import { matchAt } from "../base/finder.ts";
import { lazy } from "../base/memo.ts";
import type { Reading } from "./meaning.ts";
import { NUMERAL, type Numerals, RANGE_DASH } from "./numerals.ts";
import { readTime } from "./time.ts";

const SECONDS = {
  second: 1,
  minute: 60,
  hour: 3600,
  day: 86_400,
  week: 604_800,
  month: 2_592_000,
  year: 31_536_000,
};
type Unit = keyof typeof SECONDS;

/** Beside the names that `Intl` has. */
const ABBREVIATIONS: [string, Unit][] = [
  ["secs", "second"],
  ["mins", "minute"],
  ["mn", "minute"],
  ["hrs", "hour"],
];

const STOPWATCH = /^(?:(\d+):(?=\d\d?:))?(\d+):([0-5]\d(?:\.\d+)?)$/;
const STEP = new RegExp(
  String.raw`(${NUMERAL})(?:${RANGE_DASH}(${NUMERAL}))? ?(?:(\p{L}+)\.?)?(?:,? (?:\p{L}{1,3} |[&+] )?)?`,
  "uy",
);

/** Reads `1:02:30`, `PT1H10M` and `1 h 10 min`, as seconds. A month is 30 days and a year 365. */
export function durationReader(
  locales: readonly string[],
  numerals: Numerals,
): (text: string) => Reading | undefined {
  const units = lazy(() => unitsByName(locales));
  return (text) => {
    if (text === "0") return { value: 0, isGuess: true };
    const [stopwatch, hours = "0", minutes, seconds] = STOPWATCH.exec(text) ?? [];
    if (stopwatch) {
      const value = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
      return { value, isGuess: readTime(text)?.isGuess === false };
    }
    if (/^PT?\d/.test(text)) {
      const iso = luxon().Duration.fromISO(text);
      return iso.isValid ? { value: iso.as("seconds") } : undefined;
    }
    const inWords = /^-?[\d.].*\p{L}/u.test(text);
    const reading = inWords ? readSteps(text, units(), numerals) : undefined;
    // 5 m are more often metres, and the 80s a decade.
    return reading && { ...reading, isGuess: /^(?:[^\p{L}]+m|\d+0s)$/u.test(text) };
  };
}

function readSteps(text: string, units: ReadonlyMap<string, Unit>, numerals: Numerals): Reading | undefined {
  const sign = text.startsWith("-") ? -1 : 1;
  let [value, end, before] = [0, 0, Infinity];
  for (let at = sign < 0 ? 1 : 0; at < text.length;) {
    const [step, numeral = "", upTo = numeral, name] = matchAt(STEP, text, at) ?? [];
    // In 1h30 the last number is of minutes.
    const unit = name ? unitNamed(name, units) : before === SECONDS.hour ? "minute" : undefined;
    const [least, most] = [numerals.withUnit(numeral), numerals.withUnit(upTo)];
    if (!step || !unit || SECONDS[unit] >= before || least === undefined || most === undefined)
      return undefined;
    before = SECONDS[unit];
    value += least * before;
    end += most * before;
    at += step.length;
  }
  return { value: sign * value, end: end === value ? undefined : end };
}

/** A lone capital is something else: 3D, 60 W, 5M. */
function unitNamed(name: string, units: ReadonlyMap<string, Unit>): Unit | undefined {
  return /^\p{Lu}$/u.test(name) ? undefined : units.get(name.toLowerCase());
}

function unitsByName(locales: readonly string[]): Map<string, Unit> {
  const names = [...locales, "en"].flatMap((locale) =>
    (Object.keys(SECONDS).reverse() as Unit[]).flatMap((unit) =>
      (["narrow", "short", "long"] as const).flatMap((unitDisplay) => {
        const format = new Intl.NumberFormat(locale, { style: "unit", unit, unitDisplay });
        const parts = [1, 2, 5].flatMap((count) => format.formatToParts(count));
        return parts
          .filter(({ type }) => type === "unit")
          .map(({ value }): [string, Unit] => [value.toLowerCase().replace(/\.$/, ""), unit]);
      }),
    ),
  );
  return new Map([...names, ...ABBREVIATIONS]);
}

/** A length of time, to the second: as a stopwatch shows it if `like` is written so, and else as `1 h 10 min`. */
export function writeDuration(length: number, like = ""): string {
  const whole = Math.round(Math.abs(length));
  const [hours, minutes, seconds] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
  const sign = length < 0 ? "-" : "";
  if (like.includes(":")) {
    const parts = hours > 0 ? [hours, minutes, seconds] : [minutes, seconds];
    return sign + parts.map((part, at) => String(part).padStart(at === 0 ? 1 : 2, "0")).join(":");
  }
  const days = hours >= 24 && !/\d ?h/i.test(like) ? Math.floor(hours / 24) : 0;
  const parts = Object.entries({ d: days, h: hours - 24 * days, min: minutes, s: seconds });
  return (
    sign + (parts.flatMap(([unit, count]) => (count > 0 ? `${count} ${unit}` : [])).join(" ") || "0 min")
  );
}
