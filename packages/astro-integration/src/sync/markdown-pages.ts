import { join } from "node:path";
import { pageName, type PageSource, type Reporter } from "@cardfile/core/host";
import { listFiles } from "@cardfile/core/host/node";
import { asPageUrl, withoutExtension } from "../addresses.ts";
import type { Project } from "../project.ts";
import { formatOf, languageOf } from "./format.ts";

/** Astro makes no page of `_drafts/x.md` or `X.MD`, and brackets make a dynamic route. */
const UNROUTED = /(?:^|\/)_|\[|\.\w*[A-Z]\w*$/;
const ERROR_PAGE = /^(?:404|500)$/;

/** The Markdown and MDX files of `src/pages`. */
export function markdownPages(project: Project, reporter: Reporter): PageSource[] {
  return listFiles(project.pages, project.root)
    .filter((path) => project.files.isMarkdown(path) && !UNROUTED.test(path))
    .flatMap((path) => readPage(project, path, reporter) ?? []);
}

function readPage(project: Project, path: string, reporter: Reporter): PageSource | undefined {
  const file = project.fileOf(join(project.pages, path));
  const read = project.files.readAlone(join(project.pages, path), file, reporter);
  if (!read) return undefined;

  const name = pageName(withoutExtension(path));
  const folder = asPageUrl(name === "index" ? "" : name);
  const keepsIndex = project.addressing.format === "preserve" && /\/index\.\w+$/.test(path);
  const url = keepsIndex ? `${folder}index.html` : folder;
  const unlisted = ERROR_PAGE.test(name) || project.hides(read.data);
  const format = formatOf(path);
  return { ...read, name, url, file, format, renderedBy: languageOf(format), unlisted };
}
