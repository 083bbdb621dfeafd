import {
  type Format,
  HostTags,
  type Markup,
  markupToken,
  type Passage,
  passageOf,
  type Piece,
  piecesOf,
  renderShielded,
  replaceMarkupTokens,
  scan,
  shielded,
  type StandIn,
} from "@cardfile/core/host";
import { andThen, type Awaitable } from "../awaitable.ts";
import type { EleventyData } from "../eleventy.ts";
import type { Run } from "../internals/engines.ts";
import type { Project } from "../project/project.ts";
import type { Build } from "../site/build.ts";
import { bundleOf, callFor, spotsIn } from "./stand-ins.ts";

interface Job {
  source: string;
  data: EleventyData;
  /** The template language to run it through, if any. */
  engine: string | undefined;
  /** That of the text which comes out. */
  format: Format;
  run: Run;
}

/**
 * A text as its template language leaves it, with its markup still to expand. Where a piece can only be printed, a
 * token holds its place. In a capture or a paired shortcode a token could be changed or sent elsewhere, so there
 * the piece is handed over as it was typed, and known again by its text.
 */
export function throughEngine(project: Project, build: Build, job: Job): Awaitable<Passage> {
  const { source, data, engine, format, run } = job;
  const asTyped = { text: source, foreign: [] };
  if (engine === undefined) return asTyped;
  const hostTags = project.internals.syntaxOf(engine);
  const markup = scan(source, build.settings.syntax, { ...format, hostTags });
  const render = (text: string): Promise<string> => run(engine, text, data);
  if (!hostTags) return andThen(render(source), (text) => recognised(build, job, text, markup, []));

  const pieces = piecesOf(source, markup.filter(needsShield), hostTags);
  const spotOf = spotsIn(source, undefined);
  const standInFor = (piece: Piece, index: number): StandIn => {
    if (!piece.block) return markupToken(index);
    return callFor(project, piece, piece.isMarkup && bundleOf(piece) ? spotOf(piece) : undefined);
  };
  const standIns = new Map(pieces.map((piece, index) => [piece, standInFor(piece, index)]));
  if (new HostTags(shielded(source, standIns, hostTags), hostTags).next(0) === Infinity) return asTyped;

  const printed = build.noteShielding(data.page.inputPath);
  return renderShielded(source, standIns, hostTags, render).then((output) => {
    const handed = pieces.filter(({ start, isMarkup }) => isMarkup && printed.has(start));
    const text = withQuotesBack(output, handed);
    for (const piece of handed) if (!text.includes(piece.typed)) warnOfLoss(build, data, piece);
    const wikilinks = markup.filter((node) => !needsShield(node));
    return recognised(build, job, text, [...wikilinks, ...handed], pieces);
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
  build: Build,
  { source, format }: Job,
  output: string,
  typed: readonly { start: number; end: number }[],
  pieces: readonly Piece[],
): Passage {
  const ownStarts = new Set<number>();
  let growth = 0;
  const text = replaceMarkupTokens(output, (index, at, token) => {
    const piece = pieces[index]?.typed ?? token;
    ownStarts.add(at + growth);
    growth += piece.length - token.length;
    return piece;
  });
  const texts = new Set(typed.map(({ start, end }) => source.slice(start, end)));
  const buildsLinks = [...texts].some((each) => /^\[\[[^!].*(?:\{%|\{\{(?!\+?\$))/.test(each));
  return passageOf(
    text,
    build.settings.syntax,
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

function warnOfLoss(build: Build, data: EleventyData, { typed, start, block }: Piece): void {
  if (build.phase === "data") return;
  build.warn({
    ...build.readerOf(data.page, data).locate(typed, start),
    code: "unexpanded",
    message: `In Markdown, {% ${block?.name} %} is given ${typed} as it was typed, and did not print it unchanged.`,
    hint: "Hint: there, use the template language's own variable, or the field filter.",
  });
}
