import { expandPage, type Format, type Passage, scan } from "@cardfile/core/host";
import type { Rendering } from "../internals/engines.ts";
import type { Project } from "../project/project.ts";
import type { Build } from "../site/build.ts";
import type { Template } from "../site/templates.ts";
import { withInlinedBodies } from "./inlining.ts";
import { throughEngine } from "./through-engine.ts";

/** Expands the markup of a Markdown text after Liquid or Nunjucks has run, and before the site's Markdown does. */
export async function renderMarkdown(
  project: Project,
  build: Build,
  template: Template,
  rendering: Rendering,
): Promise<string> {
  const { source, data, run } = rendering;
  if (rendering.isSitesOwn) return renderWithOwnEngine(project, build, template, rendering);
  template.renderings++;
  const engine = project.isPlain(data.page.inputPath) ? undefined : rendering.engineBefore;
  const format = project.markdownFormat;
  const passage = await throughEngine(project, build, { source, data, engine, format, run });
  return rendering.withText(await expand(project, build, rendering, passage, format));
}

/** The site's engine may hand a page on to Eleventy's, where it is expanded as any other. If not, it is given it again. */
async function renderWithOwnEngine(
  project: Project,
  build: Build,
  template: Template,
  rendering: Rendering,
): Promise<string> {
  const before = template.renderings;
  const html = await rendering.asUsual();
  if (template.renderings > before) return html;
  const { source } = rendering;
  const expanded = await expand(project, build, rendering, { text: source, foreign: [] }, template.format);
  return expanded === source ? html : rendering.withText(expanded);
}

async function expand(
  project: Project,
  build: Build,
  { data }: Rendering,
  passage: Passage,
  format: Format,
): Promise<string> {
  const { text, foreign } = passage;
  const { syntax } = build.settings;
  if (build.phase === "data") return text;
  const starts = new Set(foreign.map(({ start }) => start));
  const own = scan(text, syntax, format).filter(({ kind, start }) => kind !== "href" && !starts.has(start));
  if (own.length === 0) return text;

  const page = build.readerOf(data.page, data);
  const { allowsHtml } = project;
  const expanded = await withInlinedBodies(project, build, (bodyOf) =>
    expandPage(build.index().site, page, passage, { format, allowsHtml, bodyOf }),
  );
  build.isUsed ||= expanded !== text || own.some(({ kind }) => kind === "directive" || kind === "field");
  return expanded;
}
