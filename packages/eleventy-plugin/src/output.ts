import { rmSync } from "node:fs";
import { join } from "node:path";
import { continuationUrl, hasParts, splitParts } from "@cardfile/core/internal";
import { writeFile } from "@cardfile/core/internal/node";
import type { BuildEvent } from "./eleventy.ts";

/** Cuts each page that holds a paged report into its pages, once layouts and transforms have run. */
export class PagedReports {
  readonly #outputFolder: () => string;
  /** The later pages of each report when it was last written. */
  readonly #written = new Map<string, string[]>();

  constructor(outputFolder: () => string) {
    this.#outputFolder = outputFolder;
  }

  split({ results, outputMode }: BuildEvent): void {
    for (const result of results.slice()) {
      const { content, url, outputPath } = result;
      if (typeof content !== "string" || !url || !outputPath) continue;
      const [first = content, ...rest] = hasParts(content)
        ? splitParts(content, (owner) => owner === url)
        : [];
      const later = rest.map((html, at) => {
        const address = continuationUrl(url, at + 2);
        return {
          ...result,
          url: address,
          outputPath: join(this.#outputFolder(), address, "index.html"),
          content: html,
        };
      });
      result.content = first;
      results.push(...later);
      if (outputMode !== "fs") continue;

      if (first !== content) writeFile(outputPath, first);
      for (const page of later) writeFile(page.outputPath, page.content);
      for (const stale of this.#written.get(outputPath)?.slice(later.length) ?? [])
        rmSync(stale, { force: true });
      if (later.length > 0 || this.#written.has(outputPath))
        this.#written.set(
          outputPath,
          later.map((page) => page.outputPath),
        );
    }
  }
}
