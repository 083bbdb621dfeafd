import { rmSync } from "node:fs";
import { join } from "node:path";
import { continuationUrl, fail, hasParts, splitParts } from "@cardfile/core/host";
import { writeFile } from "@cardfile/core/host/node";
import type { WrittenPage } from "../eleventy.ts";
import type { Project } from "../project/project.ts";
import type { Build } from "../site/build.ts";

type HtmlPage = WrittenPage & { url: string; outputPath: string; content: string };

/** Cuts each page that holds a paged report into its pages, once layouts and transforms have run. */
export function addPagedReports({ config, internals }: Project, build: () => Build): void {
  /** The later pages of each report when it was last written. */
  const written = new Map<string, HtmlPage[]>();

  // First, so that what the site's own listeners do to a page, they do to each part.
  internals.firstAfterBuild(({ results, outputMode }) => {
    for (const page of results.filter(isHtmlPage)) {
      if (!hasParts(page.content) && !written.has(page.url)) continue;
      const [first = page.content, ...rest] = splitParts(page.content, (owner) => owner === page.url);
      const later = rest
        .map((content, at): HtmlPage => {
          const url = continuationUrl(page.url, at + 2);
          return { ...page, url, content, outputPath: join(config.directories.output, url, "index.html") };
        })
        .filter((each) => hasFreeAddress(build(), each));
      page.content = first;
      results.push(...later);
      for (const { url } of later) build().continuations.add(url);
      if (outputMode !== "fs") continue;

      for (const { url, outputPath } of written.get(page.url)?.slice(later.length) ?? [])
        if (!build().publishes(url)) rmSync(outputPath, { force: true });
      for (const { outputPath, content } of [page, ...later]) writeFile(outputPath, content);
      written.set(page.url, later);
    }
  });
}

function isHtmlPage(page: WrittenPage): page is HtmlPage {
  return typeof page.content === "string" && !!page.url && !!page.outputPath;
}

function hasFreeAddress(build: Build, { inputPath, url }: HtmlPage): boolean {
  if (!build.publishes(url)) return true;
  // The report has itself complained of a page in the index, which leaves paginated and generated ones.
  build.attempt({ inputPath }, ({ site }) => {
    if (!site.addresses.pageAt(url))
      fail({ code: "paging", message: `This report would continue at ${url}, where another page is.` });
  });
  return false;
}
