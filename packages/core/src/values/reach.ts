import { fold } from "../base/text.ts";
import { isRecord } from "./scalars.ts";

/** Follows a path into objects and across lists, by own keys alone. */
export function reach(value: unknown, path: readonly string[]): unknown {
  let found = value;
  for (const step of path) {
    const inside = (item: unknown): unknown => {
      if (!isRecord(item)) return undefined;
      const key = Object.keys(item).find((own) => fold(own) === step);
      return key === undefined ? undefined : item[key];
    };
    found = Array.isArray(found) ? [...new Set(found)].flatMap((item) => inside(item) ?? []) : inside(found);
  }
  return found;
}
