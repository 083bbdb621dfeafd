import type { Calendar } from "../values/calendar.ts";
import { isPlainObject, isRecord } from "../values/scalars.ts";
import type { Data } from "./yaml/yaml.ts";

const DEEPEST = 20;
/**
 * A host's final data, with each value that came straight from the file put back as it was typed.
 *
 * @param final what the host ended with, after its cascade, computed data or schema
 * @param parsed what the host's own YAML parser read from the file
 * @param typed what `readYaml` reads from the same file
 * @param calendar the settings' `hostCalendar`
 */
export function restoreTyped(final: Data, parsed: Data, typed: Data, calendar: Calendar): Data {
  return restore(final, parsed, typed, calendar, 0) as Data;
}

function restore(
  final: unknown,
  parsed: unknown,
  typed: unknown,
  calendar: Calendar,
  depth: number,
): unknown {
  if (final === undefined) return typed;
  if (typed === undefined || depth > DEEPEST) return final;
  if (Array.isArray(final) && Array.isArray(parsed) && Array.isArray(typed)) {
    // A cascade puts the file's own items after those it inherits.
    const inherited = Math.max(0, final.length - parsed.length);
    return final.map((item, at) =>
      restore(item, parsed[at - inherited], typed[at - inherited], calendar, depth + 1),
    );
  }
  if (isRecord(final) && isRecord(parsed) && isRecord(typed)) {
    const restored = { ...final };
    for (const key of Object.keys(typed)) {
      if (key === "__proto__") continue;
      const own = Object.hasOwn(final, key) ? final[key] : undefined;
      restored[key] = restore(own, parsed[key], typed[key], calendar, depth + 1);
    }
    return restored;
  }
  return isSameValue(final, parsed, calendar) ? typed : final;
}

/** Whether the host has only changed the type of a value, and not replaced it. */
function isSameValue(final: unknown, parsed: unknown, calendar: Calendar): boolean {
  if (Object.is(final, parsed)) return true;
  if (final instanceof Date) {
    if (parsed instanceof Date) return Object.is(final.getTime(), parsed.getTime());
    if (typeof parsed !== "string" && typeof parsed !== "number") return false;
    // JavaScript reads some dates wrongly, such as a year alone, or one with its day first.
    const isCoerced = new Date(parsed).getTime() === final.getTime();
    return isCoerced
      ? calendar.read(String(parsed).trim()) !== undefined
      : calendar.spells(String(parsed), final);
  }
  // An instance of a class, such as a date library's, has no fields to read.
  if (isRecord(final)) return typeof parsed === "string" && !isPlainObject(final);
  if (typeof parsed === "string") return final === Number(parsed);
  return typeof parsed === "number" && final === String(parsed);
}
