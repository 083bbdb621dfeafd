import { append } from "../base/memo.ts";
import type { Reporter } from "../base/reporter.ts";
import { clean, fold } from "../base/text.ts";
import type { PageRecord } from "../records/page.ts";
import type { Records } from "../records/records.ts";
import { doubtsAbout } from "../values/doubts.ts";
import { KIND_NAMES } from "../values/kinds.ts";
import { scaleOf } from "../values/meaning.ts";
import { isRecord, type Scalar, scalarsOf } from "../values/scalars.ts";
import type { Sense } from "../values/values.ts";
import { counted } from "./terminal.ts";

type Parts = Pick<Records, "settings" | "reporter" | "pages" | "census">;

/** One value of a field on one page. */
interface Use {
  page: PageRecord;
  value: Scalar;
}

/** Free text: "1984" is as good a title as any, and two pages may have nearly the same one. */
const PROSE = ["title", "titlesort", "description"];
const DEEPEST_FIELD = 4;

/** Warns of data that builds, but does not sort or group as its author expects. */
export function checkConsistency(site: Parts): void {
  const uses = new Map<string, Use[]>();
  for (const page of site.pages.listed) {
    for (const [field, value] of valuesIn(page.data, [])) append(uses, field, { page, value });
  }
  for (const [field, usesOfField] of uses) {
    if (PROSE.includes(field)) continue;
    const sense = site.census.sense(field);
    checkKinds(site, field, usesOfField, sense);
    checkSpellings(site.reporter, field, usesOfField, sense);
  }
}

/** Every value under `data`, with the name of its field, such as `series.name`. */
function valuesIn(data: unknown, path: readonly string[]): [field: string, value: Scalar][] {
  return [data].flat().flatMap((item) => {
    if (!isRecord(item))
      return scalarsOf(typeof item === "string" ? clean(item) : item).map((value): [string, Scalar] => [
        path.join("."),
        value,
      ]);
    if (path.length === DEEPEST_FIELD) return [];
    return Object.entries(item).flatMap(([key, inner]) => valuesIn(inner, [...path, fold(key)]));
  });
}

function checkKinds(site: Parts, field: string, uses: readonly Use[], sense: Sense): void {
  for (const { typed, code, message, hint } of doubtsAbout(
    sense,
    `the field "${field}"`,
    site.settings.values,
  )) {
    const position = uses.find(({ value }) => value === typed)?.page.locateField(topOf(field));
    // A mixture is told in full below.
    if (code !== "mixed-types") site.reporter.warn({ ...position, code, message, hint });
  }
  const kindOf = ({ value }: Use): string => KIND_NAMES[sense.meaningOf(value).kind];
  const known = uses.filter(({ value }) => !String(value).includes("{{"));
  const kinds = commonestFirst(known, ({ value }) => String(scaleOf(sense.meaningOf(value).kind)));
  if (kinds.length < 2) return;
  const shares = kinds.map((share) => `${kindOf(share[0]!)} on ${pagesOf(share)} ("${share[0]!.value}")`);
  site.reporter.warn({
    ...kinds.at(-1)![0]!.page.locateField(topOf(field)),
    code: "mixed-types",
    message: `The field "${field}" is ${shares.join(" and ")}.`,
    hint: "Hint: values of two kinds sort apart, and < and > never match across them.",
  });
}

function checkSpellings(reporter: Reporter, field: string, uses: readonly Use[], sense: Sense): void {
  const texts = uses.filter(({ value }) => sense.meaningOf(value).kind === "text");
  for (const alike of commonestFirst(texts, ({ value }) => skeletonOf(String(value)))) {
    const spellings = commonestFirst(alike, ({ value }) => String(value));
    if (spellings.length < 2) continue;
    const shares = spellings.map((share) => `"${share[0]!.value}" on ${pagesOf(share)}`);
    reporter.warn({
      ...spellings.at(-1)![0]!.page.locateField(topOf(field)),
      code: "near-duplicate",
      message: `The field "${field}" has values that are nearly the same: ${shares.join(", ")}.`,
    });
  }
}

/**
 * A text without case, Latin accents, spacing and light punctuation. The marks of C#, C++ and .NET stay, and so
 * does what parts two digits, as 1.1.0 is not 11.0.
 */
function skeletonOf(text: string): string {
  const bare = fold(text)
    .normalize("NFD")
    .replace(/(?<=[a-z])\p{M}+/gu, "");
  return bare.replace(/(?!^)[\s.,'’_-]+/g, (marks: string, at: number) =>
    /\d/.test(bare.charAt(at - 1)) && /\d/.test(bare.charAt(at + marks.length)) ? marks : "",
  );
}

function commonestFirst(uses: readonly Use[], keyOf: (use: Use) => string): Use[][] {
  const groups = new Map<string, Use[]>();
  for (const use of uses) append(groups, keyOf(use), use);
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

function pagesOf(uses: readonly Use[]): string {
  return counted(new Set(uses.map(({ page }) => page)).size, "page");
}

function topOf(field: string): string {
  return field.split(".")[0]!;
}
