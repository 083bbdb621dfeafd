import { resolve } from "node:path";
import {
  expandInHtml,
  expandPage,
  type Format,
  lazy,
  mayHoldMarkup,
  type PageRecord,
  scan,
  type Target,
} from "@cardfile/core/internal";
import { isInside } from "@cardfile/core/internal/node";
import type { Build } from "./build.ts";
import type { EleventyData, FilterContext, MarkdownLibrary } from "./eleventy.ts";
import { FACET_EXTENSION } from "./facets.ts";
import type { SourceFiles } from "./front-matter.ts";
import type { Project } from "./project.ts";
import {
  fromHex,
  isShielded,
  restoreInert,
  shieldHtml,
  shieldMarkdown,
  SHORTCODE,
  unshield,
} from "./shield.ts";

const HELD_HTML = /<p>\uFDD6(\d+)\uFDD7<\/p>|\uFDD6(\d+)\uFDD7/g;

const bodyKey = ({ page }: EleventyData): string => page.url || page.inputPath;

/** The languages that a page is rendered with, in order: `["liquid", "md"]`. */
export function enginesOf(data: EleventyData): string[] {
  const engines = data.templateEngineOverride ?? data.page.templateSyntax;
  return typeof engines === "string"
    ? engines.split(",").map((name) => name.trim().replace("mdwn", "md"))
    : [];
}

/** Markdown would read a shortcode's HTML again, and the values in it. So in a Markdown body it waits behind a token. */
export function holdHtml(build: Build, page: PageRecord, html: string): string {
  const data = build.index().dataOf(page);
  if (!data || !enginesOf(data).includes("md") || build.renderedBodies.has(bodyKey(data))) return html;
  return `\uFDD6${build.heldHtml.push(html) - 1}\uFDD7`;
}

/** Gets the markup in pages past Liquid and Nunjucks to core's expander, and the result to Markdown. */
export function addMarkup(project: Project, files: SourceFiles, build: () => Build): void {
  const { config, settings, internals } = project;
  if (!internals.hasExtension("mdwn")) {
    config.addTemplateFormats("mdwn");
    config.addExtension("mdwn", { key: "md" });
  }

  const templates = lazy(() => project.templates);
  config.addPreprocessor("cardfile", "*", (data, content) => {
    const { inputPath } = data.page;
    if (inputPath.endsWith(FACET_EXTENSION)) return undefined;
    const text = typeof content === "string" ? content : "";
    if (text.startsWith("----") && !files.get(inputPath)?.frontMatter) files.readLate(data, text);
    const isTemplate = text.includes("TMPL_") && isInside(templates(), resolve(inputPath));
    if (isTemplate && !settings.dialect.listsTemplates) return false;

    const shielded = shield(project, text, data, files.formatOf(inputPath));
    // Eleventy may be left to garble a file that Cardfile has read properly.
    const body = /[\0\uFFFD]/.test(text) ? (files.get(inputPath)?.body ?? text) : text;
    build().seen.set(inputPath, { data, body, shielded });
    return shielded === text ? undefined : shielded;
  });

  config.amendLibrary("md", (library) => {
    project.markdown = library;
    if (settings.dialect.expandsInCode) library.enable?.("code");
    const render = library.render.bind(library);
    library.render = (text, data) =>
      data?.page?.inputPath
        ? renderPage(project, build(), { ...library, render }, text, data as EleventyData)
        : render(text, data);
  });

  function shortcode(this: FilterContext, markup: string, tag: string): string {
    const page = build().currentPage(this);
    if (!page) return fromHex(markup);
    return expandInHtml(build().index().site, page, fromHex(markup), fromHex(tag), {});
  }
  config.addLiquidShortcode(SHORTCODE, shortcode);
  config.addNunjucksShortcode(SHORTCODE, shortcode);
}

function shield({ settings }: Project, text: string, data: EleventyData, format: Format): string {
  if (format.hostTags && !mayHoldMarkup(text, settings.syntax)) return text;
  const engines = enginesOf(data);
  if (engines.includes("md")) return shieldMarkdown(text, settings, format);
  return engines.includes("liquid") || engines.includes("njk") ? shieldHtml(text, settings, format) : text;
}

function renderPage(
  project: Project,
  build: Build,
  library: MarkdownLibrary,
  text: string,
  data: EleventyData,
): string | Promise<string> {
  const { syntax } = project.settings;
  const needsWork = isShielded(text) || text.includes("\uFDD6") || mayHoldMarkup(text, syntax);
  if (!needsWork || !build.isDataFinal) {
    build.renderedBodies.add(bodyKey(data));
    return library.render(text, data);
  }

  const indentedCode = library.block?.ruler.getRules("").some(({ name }) => name === "code") ?? false;
  const format = { markdown: true, indentedCode };
  const finish = (markdown: string): string | Promise<string> => {
    build.renderedBodies.add(bodyKey(data));
    const html = library.render(restoreInert(markdown), data);
    const release = (rendered: string): string =>
      rendered.replace(
        HELD_HTML,
        (_, block?: string, inline?: string) => build.heldHtml[Number(block ?? inline)] ?? "",
      );
    return typeof html === "string" ? release(html) : html.then(release);
  };

  const source = ownText(project, build, text, data, format);
  if (scan(source, syntax, format).every(({ kind }) => kind === "href")) return finish(source);

  build.readers.add(data.page.inputPath);
  const index = build.index();
  const page = index.pageFor(data.page, data);
  // An inlined page may have Liquid of its own, which takes a promise; the expansion is then run again.
  const bodies = new Map<PageRecord, string>();
  const expand = (): string | Promise<string> => {
    const waiting = new Map<PageRecord, Promise<string>>();
    const bodyOf = (inlined: PageRecord): string => {
      const body =
        bodies.get(inlined) ?? waiting.get(inlined) ?? inlinedBody(project, build, inlined, format);
      if (typeof body === "string") return body;
      waiting.set(inlined, body);
      return "";
    };
    const target: Target = { format, allowsHtml: library.options?.html !== false, bodyOf };
    const markdown = expandPage(index.site, page, source, target);
    if (waiting.size === 0) return finish(markdown);
    return Promise.all([...waiting].map(async ([inlined, body]) => bodies.set(inlined, await body))).then(
      expand,
    );
  };
  return expand();
}

/** What Liquid made of a page, with only the markup that its author typed left live. */
function ownText(
  { settings }: Project,
  build: Build,
  text: string,
  data: EleventyData,
  format: Format,
): string {
  const seen = build.seen.get(data.page.inputPath);
  if (seen?.shielded === text) return unshield(text, undefined, settings, format);
  const body = seen?.body ?? "";
  const typed = scan(body, settings.syntax, { ...format, hostTags: true }).map(({ start, end }) =>
    body.slice(start, end),
  );
  return unshield(text, new Set(typed), settings, format);
}

function inlinedBody(
  project: Project,
  build: Build,
  page: PageRecord,
  format: Format,
): string | Promise<string> {
  const data = build.index().dataOf(page);
  const seen = data && build.seen.get(data.page.inputPath);
  const engine = data && enginesOf(data).find((name) => name === "liquid" || name === "njk");
  if (!data || !seen || !engine || !/\{[{%#]/.test(seen.shielded)) return page.body;
  return project.internals
    .render(engine, seen.shielded, data)
    .then((text) => ownText(project, build, text, data, format));
}
