import { fail } from "@cardfile/core/host";
import { PagedOutput } from "@cardfile/core/host/node";
import type { WrittenPage } from "../eleventy.ts";
import type { Project } from "../project/project.ts";
import type { Build } from "../site/build.ts";

type HtmlPage = WrittenPage & { url: string; outputPath: string; content: string };

/** Cuts each page that holds a paged report into its pages, once layouts and transforms have run. */
export function addPagedReports(project: Project, build: () => Build): void {
  const output = new PagedOutput({ fileOf: (url) => project.outputFileOf(url) });

  // First, so that what the site's own listeners do to a page, they do to each part.
  project.internals.firstAfterBuild(({ results, outputMode }) => {
    for (const page of results.filter(isHtmlPage)) {
      const [first, ...rest] = output.cut(page);
      if (!first) continue;
      const later = rest.filter((each) => hasFreeAddress(build(), each));
      page.content = first.content;
      results.push(...later);
      for (const { url } of later) build().addedUrls.add(url);
      if (outputMode === "fs") output.write([first, ...later], (url) => build().publishes(url));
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
    if (!site.pageAt(url))
      fail({ code: "paging", message: `This report would continue at ${url}, where another page is.` });
  });
  return false;
}
