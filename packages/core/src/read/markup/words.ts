import { lazy } from "../../base/memo.ts";
import { replaceStretches } from "./passage.ts";
import type { Markup } from "./scanner.ts";

/** What a reader does not see. Each is bounded, or ends with the text, so that an unclosed one costs little. */
const UNSEEN = new RegExp(
  [
    String.raw`<!--[^]*?(?:-->|$(?![^]))`,
    String.raw`<(script|style)\b[^]*?(?:</\1>|$(?![^]))`,
    String.raw`</?(?:p|div|br|li|t[dh]|h\d)\b[^<>]{0,2000}>`,
    String.raw`\{[%#][^{}]{0,2000}[%#]\}`,
    String.raw`!\[[^[\]]{0,1000}\]\([^()]{0,2000}\)`,
    String.raw`^ {0,3}\[[^[\]^]{1,200}\]:.*`,
    String.raw`^import .{1,500} from ["'].*`,
    String.raw`^[ \t>]{0,40}(?:\d{1,9}[.)] |[-*+] \[x\]|(?:\x60{3}|~{3}).*)`,
    String.raw`[|—]`,
  ].join("|"),
  "gm",
);
/** These may stand inside a word. */
const INLINE =
  /<\/?[a-zA-Z][\w:-]*(?:\s[^<>]{0,2000})?\/?>|\]\([^()]{0,2000}\)|\[\^[^[\]]{1,100}\]|&#?\w{1,20};/g;
/** Scripts that have no spaces between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

const segmenter = lazy(() => new Intl.Segmenter("en", { granularity: "word" }));

/** The number of words that a reader sees in a body. What its directives would show is not counted. */
export function countWords(body: string, markup: readonly Markup[]): number {
  const replaced = markup.filter(({ kind }) => kind !== "href" && kind !== "escaped");
  const prose = replaceStretches(body, replaced, (_, node) => shownFor(node))
    .replace(UNSEEN, " ")
    .replaceAll("&nbsp;", " ")
    .replace(INLINE, "");
  return prose.split(/\s+/).reduce((count, run) => count + wordsIn(run), 0);
}

function shownFor(node: Markup): string {
  if (node.kind !== "wikilink") return node.kind === "field" ? "field" : " ";
  return node.embeds ? " " : (node.text ?? node.target);
}

function wordsIn(run: string): number {
  if (!UNSPACED.test(run)) return Number(/[\p{L}\p{N}]/u.test(run));
  // The segmenter's time grows with the square of a text's length.
  const pieces = run.match(/.{1,1000}/gsu)!;
  return pieces.flatMap((piece) => [...segmenter().segment(piece)]).filter(({ isWordLike }) => isWordLike)
    .length;
}
