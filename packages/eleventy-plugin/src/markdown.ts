import { expandPage, type Format, mayHoldMarkup, scan } from "@cardfile/core/internal";
import { andThen, type Awaitable } from "./awaitable.ts";
import type { Build } from "./build.ts";
import type { EleventyData, MarkdownLibrary } from "./eleventy.ts";
import { withInlinedBodies } from "./inlining.ts";
import type { Project } from "./project.ts";
import { isShielded, restoreInert, unshield } from "./shield.ts";

/** A site's own instance may outlive the plugin, which is run afresh when the config changes. It is wrapped once. */
const owners = new WeakMap<MarkdownLibrary, { project: Project; build: () => Build }>();

/** Expands the markup of a Markdown page after Liquid or Nunjucks has run, and before the site's library does. */
export function addMarkdown(project: Project, build: () => Build): void {
  project.config.amendLibrary("md", (library) => {
    project.markdown = library;
    if (project.settings.dialect.expandsInCode) library.enable?.("code");
    if (!owners.has(library)) wrap(library);
    owners.set(library, { project, build });
  });
}

function wrap(library: MarkdownLibrary): void {
  const render = library.render.bind(library);
  library.render = (text, data) => {
    if (!data?.page?.inputPath) return render(text, data);
    const { project, build } = owners.get(library)!;
    const expanded = expand(project, build(), library, text, data as EleventyData);
    const html = andThen(expanded, (markdown) => render(markdown, data));
    return andThen(html, (rendered) => build().heldHtml.release(rendered));
  };
}

function expand(
  project: Project,
  build: Build,
  library: MarkdownLibrary,
  text: string,
  data: EleventyData,
): Awaitable<string> {
  const { settings } = project;
  if (!isShielded(text) && !mayHoldMarkup(text, settings.syntax)) return text;
  const format = formatOf(library);
  const source = unshield(text, build.templates.get(data.page.inputPath)?.body ?? "", settings, format);
  const markup = scan(source, settings.syntax, format).filter(({ kind }) => kind !== "href");
  if (markup.length === 0 || build.phase === "data") return restoreInert(source);

  const page = build.reader({ page: data.page, ctx: data })!;
  const allowsHtml = library.options?.html !== false;
  return withInlinedBodies(project, build, (bodyOf) => {
    const expanded = expandPage(build.index().site, page, source, { format, allowsHtml, bodyOf });
    build.isUsed ||=
      expanded !== source || markup.some(({ kind }) => kind === "directive" || kind === "field");
    return expanded;
  });
}

function formatOf(library: MarkdownLibrary): Format {
  const rules = library.block?.ruler.getRules("") ?? [];
  return { markdown: true, indentedCode: rules.some(({ name }) => name === "code") };
}
