import type { HostSyntax } from "../../read/markup/host-tags.ts";
import type { Format } from "../../read/markup/scanner.ts";
import type { PageRecord } from "../../records/page.ts";

/** A text that the host is about to render. */
export interface Job {
  source: string;
  /** The host's name for the page's file, which it also gives when a shortcode is called there. */
  file: string;
  /** That of the text which its template language gives. */
  format: Format;
  /** Its template language, if it has one. One without known `tags` is given the text as it was typed. */
  engine?: { tags: HostSyntax | undefined; render: (text: string) => Promise<string> } | undefined;
  /** The page that it is part of, or `undefined` while the site is not yet known. It is asked only if there is need. */
  page: () => PageRecord | undefined;
}

/** What the shield must know of the host's template languages. */
export interface Languages {
  /** The shortcode that calls `print`. */
  shortcode: string;
  /** The one that calls `printLater`. Nunjucks cannot wait inside a macro, so it is used only where there is need. */
  asyncShortcode: string;
  /** A tag whose content goes to another language as it stands, and is expanded there. */
  foreignBlock: RegExp;
  /** The body of a page that is inlined, if a template language must read it first. */
  jobOf(page: PageRecord): Job | undefined;
}
