import { MARKUP_MARKS } from "../../base/marks.ts";
import type { Syntax } from "../../options/settings.ts";
import { hasHostTag, HostTags } from "../../read/markup/host-tags.ts";
import type { Passage } from "../../read/markup/passage.ts";
import { type Markup, passageOf, scan } from "../../read/markup/scanner.ts";
import type { HostBuild } from "../host-build.ts";
import type { Job } from "./job.ts";
import { type Piece, piecesOf, renderShielded, shielded, type StandIn } from "./pieces.ts";
import { bundleOf, spotsIn } from "./spots.ts";
import type { StandIns } from "./stand-ins.ts";

/**
 * A text as its template language leaves it, with its markup still to expand. Where a piece can only be printed, a
 * token holds its place. In a capture or a paired shortcode a token could be changed or sent elsewhere, so there
 * the piece is handed over as it was typed, and known again by its text.
 */
export function throughEngine(build: HostBuild, standIns: StandIns, job: Job): Passage | Promise<Passage> {
  const { source, file, engine, format } = job;
  const asTyped = { text: source, foreign: [] };
  if (!engine) return asTyped;
  const { tags: hostTags, render } = engine;
  const { syntax } = build.settings;
  const markup = scan(source, syntax, { ...format, hostTags });
  if (!hostTags) return render(source).then((text) => recognised(syntax, job, text, markup, []));

  const pieces = piecesOf(source, markup.filter(needsShield), hostTags, standIns.languages.foreignBlock);
  const spotOf = spotsIn(source, undefined);
  const standInFor = (piece: Piece, index: number): StandIn => {
    if (!piece.block) return MARKUP_MARKS.token(index);
    return standIns.callFor(piece, piece.isMarkup && bundleOf(piece) ? spotOf(piece) : undefined);
  };
  const swaps = new Map(pieces.map((piece, index) => [piece, standInFor(piece, index)]));
  if (new HostTags(shielded(source, swaps, hostTags), hostTags).next(0) === Infinity) return asTyped;

  const printed = standIns.begin(file);
  return renderShielded(source, swaps, hostTags, render).then((output) => {
    const handed = pieces.filter(({ start, isMarkup }) => isMarkup && printed.has(start));
    const text = withQuotesBack(output, handed);
    for (const piece of handed) if (!text.includes(piece.typed)) warnOfLoss(build, job, piece);
    const wikilinks = markup.filter((node) => !needsShield(node));
    return recognised(syntax, job, text, [...wikilinks, ...handed], pieces);
  });
}

/** A wikilink means nothing to the host, which may even build it: `[[books/{{ slug }}]]`. */
function needsShield(node: Markup): boolean {
  return node.kind === "escaped"
    ? needsShield(node.markup)
    : node.kind !== "href" && node.kind !== "wikilink";
}

/** Puts the pieces back for their tokens. Other markup is the page's own only if it reads as one of `typed`. */
function recognised(
  syntax: Syntax,
  { source, format }: Job,
  output: string,
  typed: readonly { start: number; end: number }[],
  pieces: readonly Piece[],
): Passage {
  const ownStarts = new Set<number>();
  let growth = 0;
  const text = output.replace(MARKUP_MARKS.tokens, (token, index: string, at: number) => {
    const piece = pieces[Number(index)]?.typed ?? token;
    ownStarts.add(at + growth);
    growth += piece.length - token.length;
    return piece;
  });
  const texts = new Set(typed.map(({ start, end }) => source.slice(start, end)));
  const buildsLinks = [...texts].some((each) => /^\[\[[^!]/.test(each) && hasHostTag(each));
  return passageOf(
    text,
    syntax,
    format,
    (each, { kind, start }) =>
      ownStarts.has(start) || texts.has(each) || (kind === "wikilink" && buildsLinks),
  );
}

/** Nunjucks, and a shortcode that renders Markdown, escape the quotes in what they are handed. */
function withQuotesBack(output: string, handed: readonly Piece[]): string {
  return handed.reduce((text, { typed }) => {
    const escaped = typed.replace(
      /[&<>"]/g,
      (mark) => `&${{ "&": "amp", "<": "lt", ">": "gt" }[mark] ?? "quot"};`,
    );
    return text.replaceAll(escaped, () => typed);
  }, output);
}

function warnOfLoss(build: HostBuild, job: Job, { typed, start, block }: Piece): void {
  const page = job.page();
  if (!page) return;
  build.use().site.reporter.warn({
    ...page.locate(typed, start),
    code: "unexpanded",
    message: `In Markdown, {% ${block?.name} %} is given ${typed} as it was typed, and did not print it unchanged.`,
    hint: "Hint: there, use the template language's own variable, or the field filter.",
  });
}
