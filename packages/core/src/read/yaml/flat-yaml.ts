/** Text in quotes that needs no unescaping, or else plain text, which in a list also ends at a comma or a bracket. */
const scalar = (marks: string): string =>
  String.raw`"[^"\\\p{Cc}]*"|'[^'\p{Cc}]*'|[\p{L}\p{N}](?:[^#:\p{Cc}${marks}]|:(?=[\p{L}\p{N}/]))*(?<! )`;

const ITEM = scalar(String.raw`,[\]{}`);
const ITEMS = new RegExp(ITEM, "gu");
const FIELD = new RegExp(
  String.raw`^([A-Za-z][\w-]{0,99}):(?: +(?:(${scalar("")})|\[((?:(?:${ITEM})(?:, (?:${ITEM}))*)?)\]))?$`,
  "u",
);
/** The full parser takes a no-break space after an item's first word for a pasted plain one. */
const LISTED = new RegExp(`^( *)- (${scalar("\u00A0")})$`, "u");
const NULL = /^(?:null|Null|NULL)$/;
const LONGEST = 20_000;

/**
 * Reads front matter that is only simple values and lists of them, as most is, some twenty times faster than the
 * full parser. Anything else gives `undefined`.
 */
export function readFlatYaml(text: string): Record<string, unknown> | undefined {
  const data: Record<string, unknown> = {};
  /** The last key, if its line had no value, and the indent of the items below it. */
  let open: { key: string; indent?: string } | undefined;
  for (const line of text.split("\n")) {
    if (line === "") continue;
    if (line.length > LONGEST) return undefined;
    const [, indent, item] = (open && LISTED.exec(line)) ?? [];
    if (open && item !== undefined) {
      if (indent !== (open.indent ??= indent)) return undefined;
      ((data[open.key] ??= []) as unknown[]).push(valueOf(item));
      continue;
    }
    const [, key, value, items] = FIELD.exec(line) ?? [];
    if (key === undefined || NULL.test(key) || Object.hasOwn(data, key)) return undefined;
    if (items !== undefined) data[key] = (items.match(ITEMS) ?? []).map(valueOf);
    else data[key] = value === undefined ? null : valueOf(value);
    open = data[key] === null && value === undefined ? { key } : undefined;
  }
  return data;
}

function valueOf(text: string): unknown {
  if (text.startsWith('"') || text.startsWith("'")) return text.slice(1, -1);
  if (text === "true" || text === "false") return text === "true";
  if (NULL.test(text)) return null;
  return /^\d/.test(text) && String(Number(text)) === text ? Number(text) : text;
}
