// An entry's data, as the schema leaves it.
import { isPlainObject } from "@cardfile/core/host";
import { imagePathOf } from "../internals/loaders.ts";
import type { Data } from "../options.ts";

/** Deep enough for a list of objects that each hold a list, and a bound on data that is circular. */
const DEEPEST = 3;

function mapValues(data: Data, change: (value: unknown) => unknown): Data {
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, change(value)]));
}

/** To a collection without a loader, Astro 5 may refer by slug. */
function referenceIn(value: Data): unknown {
  return typeof value.collection === "string" && Object.keys(value).length === 2
    ? (value.id ?? value.slug)
    : undefined;
}

/** With each `reference()` as its id and each `image()` as its path. */
export function plainFields(data: Data): Data {
  const plain = (value: unknown, depth: number): unknown => {
    if (typeof value === "string") return imagePathOf(value);
    if (depth > DEEPEST) return value;
    if (Array.isArray(value)) return value.map((item) => plain(item, depth + 1));
    if (!isPlainObject(value)) return value;
    return referenceIn(value) ?? mapValues(value, (inner) => plain(inner, depth + 1));
  };
  return mapValues(data, (value) => plain(value, 1));
}

/** The fields that hold a `reference()`, such as `credits.author`, each with the collection that it refers to. */
export function referringFields(
  value: unknown,
  path: readonly string[] = [],
  depth = 0,
): [field: string, collection: string][] {
  if (depth > DEEPEST || typeof value !== "object") return [];
  if (Array.isArray(value)) return value.flatMap((item) => referringFields(item, path, depth + 1));
  if (!isPlainObject(value)) return [];
  if (depth > 0 && referenceIn(value) !== undefined) return [[path.join("."), String(value.collection)]];
  return Object.entries(value).flatMap(([key, inner]) => referringFields(inner, [...path, key], depth + 1));
}

/** The fields that `data` lacks or holds differently, less any that JSON cannot carry. */
export function changedFields(fields: Data, data: Data): Data | undefined {
  const changed = Object.entries(fields).filter(([key, value]) => !isSame(value, data[key]) && isJson(value));
  return changed.length > 0 ? Object.fromEntries(changed) : undefined;
}

function isSame(field: unknown, own: unknown): boolean {
  if (Object.is(field, own)) return true;
  if (typeof own === "string") return field === imagePathOf(own);
  if (Array.isArray(field) && Array.isArray(own))
    return field.length === own.length && field.every((item, at) => isSame(item, own[at]));
  return (
    isPlainObject(field) &&
    isPlainObject(own) &&
    Object.keys(field).every((key) => isSame(field[key], own[key]))
  );
}

function isJson(value: unknown): boolean {
  try {
    return JSON.stringify(value) !== undefined;
  } catch {
    return false;
  }
}

export function copyOf(data: Data): Data {
  const copy = (value: unknown, above: readonly unknown[]): unknown => {
    if (above.includes(value)) return value;
    if (Array.isArray(value)) return value.map((item) => copy(item, [...above, value]));
    return isPlainObject(value) ? mapValues(value, (inner) => copy(inner, [...above, value])) : value;
  };
  return copy(data, []) as Data;
}
