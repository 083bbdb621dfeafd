import { isRecord } from "../values/text.ts";
import type { Data } from "./yaml.ts";

const DEEPEST = 20;

/**
 * A host's final data, with each value that came straight from the file put back as it was typed.
 *
 * @param final what the host ended with, after its cascade, computed data or schema
 * @param parsed what the host's own YAML parser read from the file
 * @param typed what `readYaml` reads from the same file
 */
export function restoreTyped(final: Data, parsed: Data, typed: Data): Data {
  return restore(final, parsed, typed, 0) as Data;
}

function restore(final: unknown, parsed: unknown, typed: unknown, depth: number): unknown {
  if (final === undefined) return typed;
  if (typed === undefined || depth > DEEPEST) return final;
  if (Array.isArray(final) && Array.isArray(parsed) && Array.isArray(typed)) {
    // A cascade puts the file's own items after those it inherits.
    const inherited = Math.max(0, final.length - parsed.length);
    return final.map((item, at) => restore(item, parsed[at - inherited], typed[at - inherited], depth + 1));
  }
  if (isRecord(final) && isRecord(parsed) && isRecord(typed)) {
    const restored = { ...final };
    for (const key of Object.keys(typed)) {
      if (key === "__proto__") continue;
      const own = Object.hasOwn(final, key) ? final[key] : undefined;
      restored[key] = restore(own, parsed[key], typed[key], depth + 1);
    }
    return restored;
  }
  return isSameValue(final, parsed) ? typed : final;
}

function isSameValue(final: unknown, parsed: unknown): boolean {
  if (Object.is(final, parsed)) return true;
  if (final instanceof Date) return !(parsed instanceof Date) || Object.is(final.getTime(), parsed.getTime());
  // A schema makes references and images of strings, and strings of numbers.
  if (typeof parsed === "string") return isRecord(final) || final === Number(parsed);
  return typeof parsed === "number" && final === String(parsed);
}
