import { escapeUTF8 } from "entities/escape";
import { isDangerousUrl } from "./link.ts";

/** Where a value lands. */
export type Place =
  | { kind: "prose"; startsLine: boolean; inLink: boolean }
  | { kind: "imageText" }
  | { kind: "html" }
  | { kind: "attribute"; quoted: boolean }
  /** In a tag but in no attribute's value, or right after `<` or `&`. */
  | { kind: "tag" }
  /** `unquoted` is an attribute without quotes, and `bare` an address in running text. */
  | {
      kind: "url";
      before: string;
      after: string;
      form: "link" | "definition" | "unquoted" | "bare";
      /** It is the address of a Markdown image, or a definition that one may use. */
      isImage: boolean;
    }
  /** In a script, a style or an event handler. */
  | { kind: "program" };

/** At the start of a line, a number could open a list, and these words open a statement in MDX. */
const OPENS_BLOCK = /^(?:\d{1,9}$|import|export)/;

export const reference = (character: string): string => `&#${character.codePointAt(0)};`;
const percent = (character: string): string =>
  Array.from(
    new TextEncoder().encode(character),
    (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`,
  ).join("");

/** A value as it must be written to stay text in that place, or `undefined` if it cannot. */
export function escapeFor(place: Place, text: string, isSparing = false): string | undefined {
  switch (place.kind) {
    case "prose": {
      const escaped = isSparing ? escapeSparingly(text, place.startsLine) : escapeProse(text);
      return place.startsLine && OPENS_BLOCK.test(text) ? escaped.replace(/^\w/, reference) : escaped;
    }
    case "imageText":
      // markdown-it drops character references from an image's text, so it gets as few as is safe.
      return text.replace(/[\\`*[\]<{}|~$\n\r\t]|&(?! )|(?<![a-z\d])_|_(?![a-z\d])/gi, reference);
    case "html":
      return escapeUTF8(text);
    case "attribute":
      return text.replace(place.quoted ? /[&<>"'`\\*_[\]{}|~$\n\r]/g : /[^\p{L}\p{N}.,/-]/gu, reference);
    case "tag":
      return /^\d+$/.test(text) ? text : text.replace(/[ -~\s]/g, reference);
    case "url":
      return escapeInUrl(text, place);
    case "program":
      return /^[\w\\ #.%,-]*$/.test(text) && !/\\(?!u[\da-f]{4})/i.test(text) ? text : undefined;
  }
}

/** Every mark that Markdown, MDX, HTML or a typographer could act on becomes a character reference. */
export function escapeProse(text: string): string {
  return text.replace(/[!-+\-./:-@[-`{-~\n\r\t]|,(?=,|$)|^[\s,]|\s$/g, reference);
}

/** As `escapeProse`, but everyday punctuation stays where it cannot be markup. */
function escapeSparingly(text: string, startsLine: boolean): string {
  // The first word could open a list item, or join the mark before it.
  const opening = (startsLine ? /^\d+[.)]|^[\s!-/:-@[-`{-~]/ : /^[\s(:]/).exec(text)?.[0] ?? "";
  const rest = text.slice(opening.length).replace(/["#$*+<=>@[-`{-~\n\r\t]|&(?! )|[!\s]$/g, reference);
  return opening.replace(/.$/s, reference) + rest;
}

/**
 * GitHub's Markdown finds web and e-mail addresses after it has read character references, and even inside an
 * `<a>`. An element around one mark of each keeps it from making a link in that link.
 */
export function withAddressesBroken(escapedProse: string): string {
  return escapedProse.replace(/(?<=www)&#46;|(?<=https?)&#58;|(?<=\S)&#64;/gi, "<span>$&</span>");
}

function escapeInUrl(text: string, { before, after, form }: Place & { kind: "url" }): string | undefined {
  if (isDangerousUrl(before + text + after)) return undefined;
  if (before.includes("?") || before.includes("#")) return text.replace(/[^\p{L}\p{N}.-]/gu, percent);
  const encoded = text.replace(/%(?![\da-f]{2})|[\s\p{Cc}"'()*<>[\\\]^`{|}]/giu, percent);
  // Further on, a value is part of a path, and must not end it or turn what came before into a scheme.
  const escaped =
    before === ""
      ? encoded.replaceAll("&", "&amp;")
      : encoded.replace(before.includes("/") && form !== "bare" ? /[#?&]/g : /[#?&:!$]/g, percent);
  return form === "unquoted" ? escaped.replaceAll("=", reference) : escaped;
}

export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** For a string in a script, in any kind of quotes. */
export function escapeForScript(text: string): string {
  return text.replace(/[^\w ]/g, unicodeEscape);
}

export function escapeUrlPart(text: string): string {
  return text.replace(/[^\w.~-]/gu, percent);
}
