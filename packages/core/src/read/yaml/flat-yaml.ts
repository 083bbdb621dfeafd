const LINE = /^([A-Za-z][\w-]{0,99}): +(?:"([^"\\\p{Cc}]*)"|([\p{L}\p{N}][^:#\p{Cc}]*))$/u;
const NULL = /^(?:null|Null|NULL)$/;

/**
 * Reads front matter that is only `key: value` lines, as most is, some twenty times faster than the full
 * parser. Anything else gives `undefined`.
 */
export function readFlatYaml(text: string): Record<string, unknown> | undefined {
  const data: Record<string, unknown> = {};
  for (const line of text.split("\n")) {
    if (line === "") continue;
    const [, key, quoted, plain = ""] = LINE.exec(line) ?? [];
    if (key === undefined || NULL.test(key) || Object.hasOwn(data, key) || plain.endsWith(" "))
      return undefined;
    data[key] = quoted ?? plainValue(plain);
  }
  return data;
}

function plainValue(text: string): unknown {
  if (text === "true" || text === "false") return text === "true";
  if (NULL.test(text)) return null;
  return /^\d/.test(text) && String(Number(text)) === text ? Number(text) : text;
}
