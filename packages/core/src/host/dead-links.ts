import { decodeHTMLStrict } from "entities/decode";
import { append } from "../base/memo.ts";
import type { Reporter } from "../base/reporter.ts";
import { compareCodePoints } from "../base/text.ts";
import { decodePath } from "../records/names.ts";

/** A finished build, as its host knows it. Addresses are within the site, and not encoded. */
export interface BuiltSite {
  /** Whether a reader who asks for this address gets a page or a file. */
  answers(url: string): boolean;
  /** The links that a page may have for an address. */
  hrefsOf(url: string): string[];
  /** Each built page, and the file to name in a message about it. */
  pages(): Iterable<{ file: string; html: string }>;
  hintFor(url: string): string | undefined;
}

const LINK = /(?:\b(?:href|src)=|; ?URL=)(?:"(\/[^"]*)|'(\/[^']*)|(\/[^\s"'>]*))/gi;
/** One wrong setting spoils the links to a whole collection, and a few of those say all. */
const MOST_WITH_ONE_CAUSE = 10;

/** Warns of each address that Cardfile gave out, that a built page links to, and that nothing answers. */
export function reportDeadLinks(given: ReadonlySet<string>, built: BuiltSite, reporter: Reporter): void {
  // The root is also asked for to learn the site's prefix.
  const unanswered = [...given].filter((url) => url !== "/" && !built.answers(url));
  const byHint = new Map<string | undefined, [url: string, file: string][]>();
  for (const link of printedAmong(unanswered, built)) append(byHint, built.hintFor(link[0]), link);

  for (const [hint, links] of byHint) {
    links.slice(0, MOST_WITH_ONE_CAUSE).forEach(([url, file], at) => {
      const untold = at === MOST_WITH_ONE_CAUSE - 1 ? links.length - MOST_WITH_ONE_CAUSE : 0;
      const others = untold > 0 ? ` The same holds for ${untold.toLocaleString("en")} more.` : "";
      const message = `A link leads to ${url}, where nothing was built.${others}`;
      reporter.warn({ file, code: "dead-link", message, hint });
    });
  }
}

/** An address may be worked out and never shown, so the pages themselves are read. */
function printedAmong(urls: readonly string[], built: BuiltSite): [url: string, file: string][] {
  if (urls.length === 0) return [];
  const byHref = new Map(urls.flatMap((url) => built.hrefsOf(url).map((href) => [decodePath(href), url])));
  const firstFiles = new Map<string, string>();
  for (const { file, html } of built.pages()) {
    for (const [, ...forms] of html.matchAll(LINK)) {
      const url = byHref.get(decodePath(decodeHTMLStrict(forms.join("")).replace(/[?#].*/s, "")));
      if (url !== undefined && compareCodePoints(file, firstFiles.get(url) ?? file) <= 0)
        firstFiles.set(url, file);
    }
  }
  return [...firstFiles].sort(([a], [b]) => compareCodePoints(a, b));
}
