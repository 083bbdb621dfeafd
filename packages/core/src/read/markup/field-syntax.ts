import { VALUE_MARKS } from "../../base/marks.ts";

/** `{{$page#field|modifier:"argument"}}`, or with `+` on both sides for the page being built. */
export interface FieldReference {
  page: string | undefined;
  field: string;
  ofDestination: boolean;
  modifiers: { name: string; argument: string | undefined }[];
}

/** Another field, or the placeholder of a template's variable. Either may stand in a page's or a field's name. */
const INNER = String.raw`\{\{\+?\$[^\n{}]{1,300}\}\}|${VALUE_MARKS.source}`;
const WORD = String.raw`(?:[\p{L}\p{M}\p{N}_]|${INNER})(?:[\p{L}\p{M}\p{N}_.:-]|${INNER}){0,200}`;
const NAME = `${WORD}(?: ${WORD}){0,5}`;
const ARGUMENT = String.raw`"[^"\n]{0,1000}"|'[^'\n]{0,1000}'|“[^”\n]{0,1000}”|[^\s|{}"'+]{1,200}`;
const MODIFIER = String.raw` ?\\?\| ?([a-z]{1,20})(?:: ?(${ARGUMENT}))?`;
const PAGE = String.raw`(?:[^\n#{}|"$\p{NChar}]|${INNER}){1,300}`;

const FIELD = new RegExp(
  String.raw`\{\{(?<plus>\+?)\$(?:(?<page>${PAGE})#)?(?<field>${NAME})(?<modifiers>(?:${MODIFIER}){0,10})\k<plus>\}\}`,
  "uy",
);
const MODIFIERS = new RegExp(MODIFIER, "gu");
const OPENING = /(\\?)\{\{\+?\$/g;

export function mayHoldFields(text: string): boolean {
  return text.includes("{{$") || text.includes("{{+$");
}

export function readField(
  text: string,
  start: number,
): { reference: FieldReference; end: number } | undefined {
  FIELD.lastIndex = start;
  const groups = FIELD.exec(text)?.groups;
  if (!groups?.field) return undefined;
  const modifiers = groups.modifiers
    ? [...groups.modifiers.matchAll(MODIFIERS)].map(([, name = "", argument]) => ({
        name,
        argument: argument?.replace(/^["'“](.*)["'”]$/, "$1"),
      }))
    : [];
  return {
    reference: { page: groups.page, field: groups.field, ofDestination: groups.plus === "+", modifiers },
    end: FIELD.lastIndex,
  };
}

/** A value that `replaceFields` turns back into this text. */
export function escapeFields(text: string): string {
  let end = 0;
  return text.replace(/\{\{\+?\$/g, (opening, start: number) => {
    const found = start >= end ? readField(text, start) : undefined;
    end = found?.end ?? end;
    return found ? `\\${opening}` : opening;
  });
}

/** Replaces each field in a text that is not Markdown: a value, a spec or an argument. */
export function replaceFields(text: string, replace: (reference: FieldReference) => string): string {
  if (!mayHoldFields(text)) return text;
  let result = "";
  let copied = 0;
  for (const { index, 1: backslash = "" } of text.matchAll(OPENING)) {
    const found = index >= copied ? readField(text, index + backslash.length) : undefined;
    if (!found) continue;
    result +=
      text.slice(copied, index) + (backslash ? text.slice(index + 1, found.end) : replace(found.reference));
    copied = found.end;
  }
  return result + text.slice(copied);
}
