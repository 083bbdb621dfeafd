import { clean, foldCase } from "../../base/text.ts";
import { decodePath } from "../../records/names.ts";

/** Writes a value in the characters that an address may have. */
export type Spelling = (value: string) => string;

/** Marks that tell values apart: C, C# and C++. */
const SPELLED_OUT: Record<string, string> = {
  "#": "sharp",
  "+": "plus",
  "&": "and",
  "@": "at",
  "/": "slash",
  "*": "star",
  "%": "percent",
  $: "dollar",
  "<": "under",
  ">": "over",
};

/** File systems allow a name 255 bytes, and a character may take four. */
const LONGEST = 60;

/** The last part of a value's address. It depends on that value alone, so it never moves when another is added. */
export function addressOf(value: string, spell: Spelling): string {
  const address = spell(clean(value));
  const characters = Array.from(address);
  return characters.length > LONGEST
    ? `${characters.slice(0, LONGEST - 8).join("")}-${hash(foldCase(address))}`
    : address;
}

/** What a site's own `slug` gave, as part of a page's name, or `undefined` if no page could be published there. */
export function asAddress(slug: string): string | undefined {
  const parts = decodePath(clean(slug)).split("/").filter(Boolean);
  const isSound = (part: string): boolean => !/^\.+$|[\\?#%\p{Cc}]/u.test(part);
  return parts.length > 0 && parts.every(isSound) ? parts.join("/") : undefined;
}

export function slugOf(value: string): string {
  // Spellings that are one value must give one slug; the way through capitals puts back a final sigma.
  const slug = foldCase(value)
    .toUpperCase()
    .toLowerCase()
    .replace(/^\.+(?=\S)/, (dots) => " dot ".repeat(dots.length))
    .replace(/^-(?=\d)/, "minus ")
    .replace(/[#+&@/*%$<>]/g, (mark) => ` ${SPELLED_OUT[mark]} `)
    .replace(/['’]/g, "")
    .replace(/[^\p{L}\p{M}\p{N}\p{So}\p{Sc}]+/gu, "-")
    .replace(/^-|-$/g, "")
    .normalize("NFC");
  return slug || Array.from(value, (mark) => `u${mark.codePointAt(0)?.toString(16)}`).join("-");
}

function hash(text: string): string {
  let sum = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
  return (sum >>> 0).toString(36);
}
