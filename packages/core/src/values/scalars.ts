import { clean } from "../base/text.ts";

/** One value of a field. Dates and booleans are held as their text. */
export type Scalar = string | number;

const DEEPEST_VALUE = 32;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);
}

/** The values that a field holds: none, one, or the items of a list. */
export function scalarsOf(value: unknown): Scalar[] {
  if (typeof value === "string") return value === "" ? [] : [value];
  if (typeof value === "number") return Number.isNaN(value) ? [] : [value];
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? [] : [dateText(value)];
  if (Array.isArray(value) && value.every((item) => typeof item === "string"))
    return value.map(clean).filter(Boolean);
  return value === undefined ? [] : flatten(value, new Set(), 0);
}

export function textsOf(value: unknown): string[] {
  return scalarsOf(value).map(String);
}

/** A value as it prints. */
export function toText(value: unknown, separator = ", "): string {
  return typeof value === "string" ? value : scalarsOf(value).join(separator);
}

/** Each object is visited once, because a host's data can be circular. */
function flatten(value: unknown, seen: Set<object>, depth: number): Scalar[] {
  if (typeof value === "string") return scalarsOf(clean(value));
  if (typeof value === "number" || value instanceof Date) return scalarsOf(value);
  if (typeof value === "boolean" || typeof value === "bigint") return [String(value)];
  if (typeof value !== "object" || value === null) return [];
  if (value instanceof URL || value instanceof String) return [value.toString()];
  if (isPicture(value)) return [value.src];
  if (seen.has(value) || depth > DEEPEST_VALUE) return [];
  seen.add(value);
  if (Array.isArray(value) || value instanceof Set) {
    return [...value].flatMap((item) => flatten(item, seen, depth + 1));
  }
  const pairs = Object.entries(Object.getOwnPropertyDescriptors(value)).flatMap(([key, property]) => {
    const inner = property.enumerable ? flatten(property.value, seen, depth + 1) : [];
    return inner.length > 0 ? [`${key}: ${inner.join(", ")}`] : [];
  });
  return scalarsOf(pairs.join(", "));
}

/** An image that the host has processed. */
function isPicture(value: object): value is { src: string } {
  return "src" in value && typeof value.src === "string" && "width" in value && "format" in value;
}

/** YAML parsers turn a bare day into midnight UTC, so that is printed as the day again. */
function dateText(date: Date): string {
  const text = date.toISOString();
  return date.getTime() % 86_400_000 === 0
    ? text.slice(0, -"T00:00:00.000Z".length)
    : text.replace(".000Z", "Z");
}
