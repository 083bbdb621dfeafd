import type { Reading } from "./meaning.ts";
import { RANGE_DASH } from "./numerals.ts";

const CLOCK = /^(\d\d?)(?:[:.](\d\d)(?::(\d\d))?)? ?(?:([ap])\.? ?m\.?|(uhr)|h)?$/i;
const PARTS = new RegExp(
  String.raw`^(?<from>.+?)(?:${RANGE_DASH}(?<to>\d.*?))?(?: (?<zone>[A-Z]{1,3}T|UTC))?$`,
);
const HOUR = 3600;
/** From this hour on, `hh:mm:ss` is more often a time of day than a length. */
const MORNING = 6;
const NAMED = new Map([
  ["midnight", 0],
  ["noon", 12 * HOUR],
]);

/** `9:00 AM`, `13:30` or `9-11am`, as seconds since midnight. A zone counts as its unit. */
export function readTime(text: string): Reading | undefined {
  const named = NAMED.get(text.toLowerCase());
  if (named !== undefined) return { value: named, isGuess: true };
  const { from = "", to, zone } = PARTS.exec(text)?.groups ?? {};
  const end = to === undefined ? undefined : readClock(to);
  if (to !== undefined && !end) return undefined;
  // In 11-1pm the start is the last eleven o'clock before the end.
  const halves =
    end && /m\.?$/i.test(to!) ? ["pm", "am"].flatMap((half) => readClock(from + half) ?? []) : [];
  const start = halves.find(({ value }) => value <= end!.value) ?? halves[0] ?? readClock(from);
  return start && { ...start, end: end && Number(end.value), unit: zone };
}

function readClock(text: string): Reading | undefined {
  const [whole, hours = "", minutes, seconds, half, word] = CLOCK.exec(text) ?? [];
  if (!whole || !(half || word || text.includes(":"))) return undefined;
  const [hour, minute, second] = [Number(hours), Number(minutes ?? 0), Number(seconds ?? 0)];
  const value = (half ? (hour % 12) + (/p/i.test(half) ? 12 : 0) : hour) * HOUR + minute * 60 + second;
  if (minute > 59 || second > 59 || value > 24 * HOUR || (half && hour > 12)) return undefined;
  return { value, isGuess: seconds !== undefined && !half && (hours.length === 1 || hour < MORNING) };
}
