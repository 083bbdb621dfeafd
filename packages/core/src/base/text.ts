const PLAIN_ASCII = /^[ -~]*$/;
const EMOJI_STYLE = /\uFE0E|\uFE0F/g;
const INVISIBLE_EDGE = /^[\u200B\u200E\u200F\u2060]|[\u200B\u200E\u200F\u2060]$/;

/** Text without the differences that a reader cannot see: outer spaces and decomposed accents. */
export function clean(text: string): string {
  if (PLAIN_ASCII.test(text)) return text.trim();
  return text.trim().replace(INVISIBLE_EDGE, "").trim().normalize("NFC");
}

/** Text without case, the same in every locale. An emoji loses the mark that asks for it in colour. */
export function foldCase(text: string): string {
  if (PLAIN_ASCII.test(text)) return text.toLowerCase();
  // By way of capitals, so that ß meets ss and both sigmas meet.
  const lower = text.normalize("NFC").replaceAll("İ", "i").toUpperCase().toLowerCase();
  return lower.replace(EMOJI_STYLE, "").replaceAll("ς", "σ").replaceAll("ß", "ss").normalize("NFC");
}

/** Text without case or spacing: what two spellings of one value have in common. */
export function fold(text: string): string {
  return foldCase(clean(text)).replace(/\s{2,}|[^\S ]/g, " ");
}

export type Fold = (text: string) => string;

/** Makes a fold keep to a locale's letters: in Turkish and Azerbaijani, ı and i are two, and I is the capital of ı. */
export function foldIn(locale: string, plain: Fold): Fold {
  if ("I".toLocaleLowerCase(locale) === "i") return plain;
  // The dotless letter passes through as a turned i, which has no capital.
  return (text) => plain(text.normalize("NFC").replace(/[Iı]/g, "ᴉ")).replaceAll("ᴉ", "ı");
}

export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

export function compareCodePoints(a: string, b: string): number {
  if (a === b) return 0;
  let at = 0;
  while (a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
