import { join } from "node:path";
import { pageName, type PageSource, Reporter, withoutExtension } from "@cardfile/core/host";
import { listFiles, parseSource, readText } from "@cardfile/core/host/node";
import { asPageUrl } from "../addresses.ts";
import type { Project } from "../project.ts";
import { formatOf, MARKDOWN_FILE } from "./format.ts";

/** Astro makes no page of a path with a part that starts with `_`, and brackets make a dynamic route. */
const UNROUTED = /(?:^|\/)_|\[/;
const ERROR_PAGE = /^(?:404|500)$/;

/** The Markdown and MDX files of `src/pages`. */
export function markdownPages(project: Project, reporter: Reporter): PageSource[] {
  return listFiles(project.pages, project.root)
    .filter((path) => MARKDOWN_FILE.test(path) && !UNROUTED.test(path))
    .flatMap((path) => readPage(project, path, reporter) ?? []);
}

function readPage(project: Project, path: string, reporter: Reporter): PageSource | undefined {
  const file = project.fileOf(join(project.pages, path));
  const faults = new Reporter();
  const read = faults.attempt(
    () => ({ file }),
    () => {
      // Astro takes front matter that follows blank lines.
      const text = readText(join(project.pages, path), file, faults);
      const blank = /^\s+(?=---)/.exec(text)?.[0] ?? "";
      const source = parseSource(text.slice(blank.length), file, faults);
      return { ...source, bodyLine: source.bodyLine + blank.split("\n").length - 1 };
    },
  );
  // Whether such a fault stops the build is for Astro to say, which reads these files itself.
  for (const fault of faults.diagnostics) reporter.warn(fault);
  if (!read) return undefined;

  const name = pageName(withoutExtension(path));
  const folder = asPageUrl(name === "index" ? "" : name);
  const keepsIndex = project.addressing.format === "preserve" && /\/index\.\w+$/.test(path);
  const url = keepsIndex ? `${folder}index.html` : folder;
  const unlisted = ERROR_PAGE.test(name) || project.hides(read.data);
  return { ...read, name, url, file, format: formatOf(path), unlisted };
}
