import { remember } from "../../base/memo.ts";
import type { Spot } from "../../render/expand/render.ts";
import { type DataLanguage, QuoteReader } from "../../render/fill/data-output.ts";
import type { Piece } from "./pieces.ts";

/** The language of the bundle that a piece goes to, as in `{% css %}`. */
export function bundleOf({ block }: Piece): DataLanguage | undefined {
  return block?.name === "css" || block?.name === "js" ? block.name : undefined;
}

const OPEN_TAG = /<(?:\/?[a-z](?:"[^"]*"|'[^']*'|[^<>"'])*(?:"[^"]*|'[^']*)?)?$/i;
const LONGEST_TAG = 2000;

/** Tells where each piece of a source stands, in an output of this language. It is asked from left to right. */
export function spotsIn(source: string, ofOutput: DataLanguage | undefined): (piece: Piece) => Spot {
  const readers = new Map<number, { quotes: QuoteReader; at: number }>();
  return (piece) => {
    const bundle = bundleOf(piece);
    const language = bundle ?? ofOutput;
    if (!language) {
      const before = source.slice(Math.max(0, piece.start - LONGEST_TAG), piece.start);
      return { language, before: OPEN_TAG.exec(before)?.[0] ?? "" };
    }
    const start = bundle ? piece.block!.start : 0;
    const reader = remember(readers, start, () => ({ quotes: new QuoteReader(language), at: start }));
    reader.quotes.read(source.slice(reader.at, piece.start));
    reader.at = piece.end;
    return { language, before: reader.quotes.open };
  };
}
