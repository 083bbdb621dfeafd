import { fail, type Finding, positionIn } from "../base/diagnostic.ts";

/** What Windows-1252 has from 0x80 to 0x9F. Node 20's own decoder gets these wrong. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** A file's text with `\n` line ends, whichever way it was saved. */
export function decode(bytes: Uint8Array, file: string, warn: (finding: Finding) => void): string {
  const text = decodeWide(bytes) ?? decodeNarrow(bytes, file, warn);
  const nul = text.indexOf("\0");
  if (nul !== -1) {
    fail({
      ...positionIn(text, nul, { file }),
      code: "encoding",
      message: "The file holds NUL bytes, so it is damaged or is not text.",
      hint: "Hint: save it as UTF-8.",
    });
  }
  return normalizeLines(text);
}

export function normalizeLines(text: string): string {
  return text.replace(/^\uFEFF+/, "").replace(/\r\r?\n|\r/g, "\n");
}

/** Whether text that a host read as UTF-8 was really something else. */
export function looksMisread(text: string): boolean {
  return text.includes("\uFFFD") || text.includes("\0");
}

function decodeWide(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xff && b === 0xfe && c === 0 && d === 0) return decodeUtf32(bytes, true);
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return decodeUtf32(bytes, false);
  if (a === 0xff && b === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (a === 0xfe && b === 0xff) return new TextDecoder("utf-16be").decode(bytes);

  // Without a byte order mark, UTF-16 shows in the zero half of each ASCII character.
  const sample = bytes.subarray(0, 512);
  if (!sample.includes(0)) return undefined;
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < Math.max(2, sample.length / 16) || Math.min(even, odd) * 4 > Math.max(even, odd))
    return undefined;
  return new TextDecoder(odd > even ? "utf-16le" : "utf-16be").decode(bytes);
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const character = (at: number): string =>
    String.fromCodePoint(Math.min(view.getUint32(at * 4, littleEndian), 0x10ffff));
  return Array.from({ length: bytes.length >> 2 }, (_, at) => character(at)).join("");
}

function decodeNarrow(bytes: Uint8Array, file: string, warn: (finding: Finding) => void): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder().decode(bytes);
    const stray = lossy.split("\uFFFD").length - 1;
    const isMostlyUtf8 = /[^\p{ASCII}\uFFFD]/u.test(lossy);
    warn({
      ...positionIn(lossy, lossy.indexOf("\uFFFD"), { file }),
      code: "encoding",
      message: isMostlyUtf8
        ? `${file} is not UTF-8 in ${stray === 1 ? "1 place" : `${stray} places`}, where it was read as Windows-1252, which is a guess.`
        : `${file} is not UTF-8, and was read as Windows-1252, which is a guess.`,
      hint: "Hint: save it as UTF-8.",
    });
    return decodeWindows1252(bytes);
  }
}

/** Runs of valid UTF-8 are kept, for the file that has one pasted byte among them. */
function decodeWindows1252(bytes: Uint8Array): string {
  const utf8 = new TextDecoder();
  const sequence = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\x9F]/g;
  return Array.from(bytes, (byte) => String.fromCharCode(byte))
    .join("")
    .replace(sequence, (run, at: number) =>
      run.length > 1
        ? utf8.decode(bytes.subarray(at, at + run.length))
        : WINDOWS_1252.charAt(run.charCodeAt(0) - 0x80),
    );
}
