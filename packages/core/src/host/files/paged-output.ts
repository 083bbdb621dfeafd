import { rmSync } from "node:fs";
import { writeOutput } from "../../node/folders.ts";
import { hasParts, splitParts } from "../../render/pages/paged-html.ts";
import { continuationUrl } from "../../render/pages/pager.ts";

interface BuiltPage {
  url: string;
  outputPath: string;
  content: string;
}

/** How the host lays out its output. */
interface Layout {
  /** The file of the page at an address that ends in a slash. */
  fileOf(url: string): string;
  /** What it calls the built page that has this address, if that may differ. */
  builtUrlOf?(url: string): string;
}

/** Makes the later pages of reports, once the host has rendered each report whole in its layout. */
export class PagedOutput {
  readonly #layout: Layout;
  /** By the address of each report, its later pages when it was last written. */
  readonly #written = new Map<string, readonly BuiltPage[]>();

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** The HTML of each page that the page at `url` holds: more than one if it has a paged report of its own. */
  split(content: string, url: string): string[] {
    if (!hasParts(content)) return [content];
    return splitParts(content, (owner) => (this.#layout.builtUrlOf?.(owner) ?? owner) === url);
  }

  /** A built page as its first part, and then its later ones. It gives none for a page that can stay as it is. */
  cut<Page extends BuiltPage>(page: Page): Page[] {
    if (!hasParts(page.content) && !this.#written.has(page.url)) return [];
    return this.split(page.content, page.url).map((content, at) => {
      const url = continuationUrl(page.url, at + 1);
      return { ...page, url, content, outputPath: at === 0 ? page.outputPath : this.#layout.fileOf(url) };
    });
  }

  /** Writes what `cut` gave. A page that the report no longer has is removed, unless its address `isTaken`. */
  write([first, ...later]: readonly BuiltPage[], isTaken = (_url: string): boolean => false): void {
    if (!first) return;
    for (const { url, outputPath } of this.#written.get(first.url)?.slice(later.length) ?? [])
      if (!isTaken(url)) rmSync(outputPath, { force: true });
    for (const { outputPath, content } of [first, ...later]) writeOutput(outputPath, content);
    this.#written.set(first.url, later);
  }
}
