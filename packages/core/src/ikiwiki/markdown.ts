// Markdown as ikiwiki renders it.
import type MarkdownIt from "markdown-it";
import { footnotes, markdownIt } from "../base/libraries.ts";
import { lazy } from "../base/memo.ts";

/** Sets up a markdown-it, such as Eleventy's. */
export function setUpAsIkiwiki(library: unknown): void {
  const markdown = library as MarkdownIt;
  markdown
    .set({ html: true, linkify: false, typographer: false, breaks: false })
    .enable("code")
    .use(footnotes());
}

const renderer = lazy(() => markdownIt()().use(setUpAsIkiwiki));

export function renderAsIkiwiki(markdown: string): string {
  return renderer().render(markdown);
}
