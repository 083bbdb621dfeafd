import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { continuationUrl, fail, hasParts, splitParts } from "@cardfile/core/host";
import { listFiles, writeFile } from "@cardfile/core/host/node";
import { type Addressing, urlOfPath } from "./addresses.ts";

/** The pages that the HTML at `url` holds: more than one if it has a paged report of its own. */
export function pagesIn(html: string, url: string): string[] {
  return splitParts(html, (owner) => urlOfPath(owner) === url);
}

/** Cuts each built page that holds a paged report into its pages. */
export function splitBuiltPages(folder: string, { format }: Addressing): void {
  const ending = format === "directory" ? "/index.html" : ".html";
  for (const path of listFiles(folder).filter((each) => each.endsWith(".html"))) {
    const html = readFileSync(join(folder, path), "utf8");
    if (!hasParts(html)) continue;
    const url = urlOfPath(path);
    const [first = html, ...later] = pagesIn(html, url);
    writeFile(join(folder, path), first);
    later.forEach((page, at) => {
      const address = continuationUrl(url, at + 2);
      const file = join(folder, address.replace(/\/$/, ending));
      if (existsSync(file))
        fail({
          code: "paging",
          message: `The report at ${url} would continue at ${address}, where a page is.`,
        });
      writeFile(file, page);
    });
  }
}
