// A name for each entry's file, which is also its id in Astro and its address in Eleventy.
import { slug } from "github-slugger";
import { append } from "../../base/memo.ts";
import { compareCodePoints, foldCase } from "../../base/text.ts";
import { textsOf } from "../../values/scalars.ts";
import type { Entry } from "./entries.ts";

/** What tells the pages of one title apart, in order of preference. */
const QUALIFIERS = ["author", "year", "date"];
/** In bytes. File systems allow 255, for a title and what tells it apart. */
const LONGEST = 80;
const DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)$/;

/** The names, without an extension. They depend on what the pages hold, and not on the order of the rows. */
export function fileNames(entries: readonly Entry[], texts: readonly string[], folder: string): string[] {
  const byTitle = new Map<string, number[]>();
  entries.forEach(({ fields }, at) => append(byTitle, foldCase(nameOf(fields.get("title"))), at));

  const wanted = [...byTitle.values()].flatMap((alike) => {
    const valuesOf = (key: string): string[] =>
      alike.map((at) => textsOf(entries[at]!.fields.get(key))[0] ?? "");
    const qualifiers = QUALIFIERS.map(valuesOf).find((values) => new Set(values).size > 1);
    return alike.map((at, place) => {
      const parts = [entries[at]!.fields.get("title"), qualifiers?.[place] ?? ""].map(nameOf);
      return { at, name: parts.filter(Boolean).join("-") || "untitled", isShared: alike.length > 1 };
    });
  });
  wanted.sort(
    (a, b) => Number(a.isShared) - Number(b.isShared) || compareCodePoints(texts[a.at]!, texts[b.at]!),
  );

  // Either of these would be published as the folder's own page.
  const taken = new Set(["index", foldCase(folder)]);
  const lastNumbers = new Map<string, number>();
  const names: string[] = [];
  for (const { at, name } of wanted) {
    // Eleventy takes a date in a name for the page's own, and cuts it from the address.
    const stem = name.replace(/(?<=\d{4})-(\d\d)-(?=\d\d)/g, "$1");
    let [free, number] = [stem, lastNumbers.get(stem) ?? 1];
    while (taken.has(foldCase(free)) || DEVICE.test(free)) free = `${stem}-${++number}`;
    lastNumbers.set(stem, number);
    taken.add(foldCase((names[at] = free)));
  }
  return names;
}

function nameOf(text: string): string {
  const plain = text
    .normalize("NFKD")
    .replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu, "")
    .normalize("NFC");
  const words = plain.split(/[^\p{L}\p{M}\p{Nd}]+/u).map((word) => slug(word));
  const name = words.filter((word) => /[\p{L}\p{Nd}]/u.test(word)).join("-");
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(LONGEST));
  return read < name.length ? name.slice(0, read).replace(/-[^-]*$/, "") : name;
}
