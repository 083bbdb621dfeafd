import { decodeHTMLStrict } from "entities/decode";
import { escapeUTF8 } from "entities/escape";
import { hasScheme } from "../../records/names.ts";

/**
 * Neither host lets a page's body add pages. So a paged report puts all its parts in the page, the later ones
 * hidden; the host renders them with its own layout and plugins; and the finished HTML is then cut apart.
 */
const MAY_BE_PART = /<div\b(?=[^<>]*\bdata-cardfile-part=)[^<>]*>/g;
const [NUMBER, OWNER] = ["data-cardfile-part", "data-cardfile-of"];
/** A tag is read one attribute at a time, so that nothing inside a value is taken for a mark. */
const ATTRIBUTE = /\s([^\s=>]+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g;
const RELATIVE = /(<[a-z][^<>]*?\s(?:href|src)=["'])([^"'#?/][^"']*)/gi;

/** Its marks are noted in `written`, each as `name=value`. */
export function pagePart(markdown: string, number: number, ownerUrl: string, written: Set<string>): string {
  written.add(`${NUMBER}=${number}`).add(`${OWNER}=${ownerUrl}`);
  const marks = `${NUMBER}="${number}" ${OWNER}="${escapeUTF8(ownerUrl)}"`;
  return `\n\n<div class="cardfile-paged" ${marks}${number > 1 ? " hidden" : ""}>\n\n${markdown}\n\n</div>\n\n`;
}

export function hasParts(html: string): boolean {
  return html.includes(`${NUMBER}=`);
}

/**
 * The pages that the finished HTML of one page holds, in order. A page that only shows another's content, as a
 * blog's front page does, gives just itself, with the first part.
 */
export function splitParts(html: string, isOwner: (ownerUrl: string) => boolean): string[] {
  const parts = [...html.matchAll(MAY_BE_PART)].flatMap(({ 0: tag, index: start }) => {
    const attributes = new Map(
      Array.from(tag.matchAll(ATTRIBUTE), ([, name, ...forms]) => [name, forms.join("")]),
    );
    const [number, owner] = [Number(attributes.get(NUMBER)), decodeHTMLStrict(attributes.get(OWNER) ?? "")];
    return number > 0 ? { number, owner, start, end: endOfDiv(html, start), tag } : [];
  });
  const own = parts.filter(({ owner }) => isOwner(owner));
  const total = own.reduce((most, { number }) => Math.max(most, number), 1);
  const between = parts.map((part, at) => html.slice(parts[at - 1]?.end ?? 0, part.start));
  const ownParts = new Set(own);

  return Array.from({ length: total }, (_, at) => {
    const pieces = parts.map((part, place) => {
      const shown = part.number === (ownParts.has(part) ? at + 1 : 1);
      const lead = part.number > 1 ? between[place]!.trim() : between[place]!;
      return shown
        ? lead + withoutMarks(part.tag) + html.slice(part.start + part.tag.length, part.end)
        : lead;
    });
    const page = pieces.join("") + html.slice(parts.at(-1)?.end ?? 0);
    return at === 0 ? page : movedDown(page, own[0]!.owner.endsWith("/") ? "../" : "../../");
  });
}

function withoutMarks(tag: string): string {
  return tag.replace(ATTRIBUTE, (whole, name: string) =>
    [NUMBER, OWNER, "hidden"].includes(name) ? "" : whole,
  );
}

function endOfDiv(html: string, start: number): number {
  const tags = /<!--[\s\S]*?-->|<(\/?)div\b[^<>]*>/gi;
  tags.lastIndex = start;
  let depth = 0;
  for (let tag = tags.exec(html); tag; tag = tags.exec(html)) {
    if (tag[1] !== undefined) depth += tag[1] ? -1 : 1;
    if (depth === 0) return tags.lastIndex;
  }
  return html.length;
}

/** A later page lies deeper than the first, so its relative links must climb. */
function movedDown(html: string, climb: string): string {
  return html.replace(RELATIVE, (whole, lead: string, url: string) =>
    hasScheme(url) ? whole : lead + climb + url,
  );
}
