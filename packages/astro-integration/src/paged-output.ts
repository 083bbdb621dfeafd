import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fail } from "@cardfile/core/host";
import { listFiles, PagedOutput } from "@cardfile/core/host/node";
import { type Addressing, urlOfPath } from "./addresses.ts";

export function pagedOutput(folder: string, { format }: Addressing): PagedOutput {
  const ending = format === "directory" ? "/index.html" : ".html";
  return new PagedOutput({
    fileOf: (url) => join(folder, url.replace(/\/$/, ending)),
    builtUrlOf: urlOfPath,
  });
}

/** Cuts each built page that holds a paged report into its pages, and lists the files that the folder then has. */
export function splitBuiltPages(folder: string, addressing: Addressing): string[] {
  const output = pagedOutput(folder, addressing);
  const files = listFiles(folder);
  let hasMore = false;
  for (const path of files.filter((each) => each.endsWith(".html"))) {
    const [url, outputPath] = [urlOfPath(path), join(folder, path)];
    const pages = output.cut({ url, outputPath, content: readFileSync(outputPath, "utf8") });
    const taken = pages.slice(1).find((page) => existsSync(page.outputPath));
    if (taken)
      fail({
        code: "paging",
        message: `The report at ${url} would continue at ${taken.url}, where a page is.`,
      });
    output.write(pages);
    hasMore ||= pages.length > 1;
  }
  return hasMore ? listFiles(folder) : files;
}
