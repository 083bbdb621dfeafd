import type { Reading } from "./meaning.ts";

const VERSION = /^(v?)(\d{1,9}(?:\.\d{1,9})*)([-. ]?[a-z][a-z\d.-]*|-[a-z\d.-]+)?(?:\+[a-z\d.-]+)?$/i;
const PRE_RELEASE =
  /^[-. ]?(?:(?:alpha|beta|rc|pre|preview|dev|canary|next|snapshot|nightly)(?![a-z])|[ab]\d)/i;

/** `2.0.1`, `v1.10`, `2.0.0-rc.1`. Its value is a text that sorts part by part, with a pre-release first. */
export function readVersion(text: string): Reading | undefined {
  const [whole, prefix, release = "", suffix] = VERSION.exec(text) ?? [];
  if (!whole) return undefined;
  const parts = release.split(".");
  const hasPrefix = prefix === "v" || (prefix === "V" && parts.length > 1);
  const isPlainlyOne = hasPrefix || parts.length > 2;
  // A 2.5-inch disk, a v8-engine and the 1.5-2 of a range are no versions.
  const hasRightSuffix = !suffix || (parts.length > 2 && suffix.startsWith("-")) || PRE_RELEASE.test(suffix);
  if (!hasRightSuffix) return undefined;

  while (parts.length > 1 && Number(parts.at(-1)) === 0) parts.pop();
  const stage = suffix ? `!${sortable(suffix.toLowerCase().match(/\d+|[a-z]+/g) ?? [])}` : "#";
  return { value: sortable(parts) + stage, isGuess: !isPlainlyOne && !(suffix && release.includes(".")) };
}

function sortable(parts: readonly string[]): string {
  return parts.map((part) => (/^\d/.test(part) ? part.padStart(20, "0") : part)).join(".");
}
