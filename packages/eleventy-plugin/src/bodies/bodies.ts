import type { Format } from "@cardfile/core/host";
import type { Rendering } from "../internals/engines.ts";
import type { Project } from "../project/project.ts";
import type { Build } from "../site/build.ts";
import type { Template } from "../site/template.ts";
import { addStandIns, jobFor, shieldOf } from "./shield.ts";

const HTML: Format = { markdown: false, indentedCode: false };

/** Expands the markup in the bodies of pages. Every other text is rendered as it would be without Cardfile. */
export function addBodies(project: Project, build: () => Build): void {
  const { config, settings, engines, files } = project;

  engines.interceptor = {
    wants: (language, source) =>
      language === "md" || ((language === "liquid" || language === "njk") && files.needsExpanding(source)),
    async render(rendering) {
      const output = await (renderBody(build(), rendering) ?? rendering.asUsual());
      return rendering.language === "md" && typeof output === "string"
        ? shieldOf(build()).heldHtml.release(output)
        : output;
    },
  };
  config.amendLibrary("md", (library) => {
    project.markdown = library;
    if (settings.dialect.expandsInCode) library.enable?.("code");
    files.wikiMarkdown?.setUp(library);
  });
  addStandIns(project, build);
}

/** `undefined` for a text that holds nothing of ours. */
function renderBody(build: Build, rendering: Rendering): Promise<string> | undefined {
  const { project } = build;
  const { language, source, data, isSitesOwn } = rendering;
  const template = build.templates.get(data?.page?.inputPath);
  if (!template || !isTypedIn(template, source)) return undefined;
  if (language !== "md") return isSitesOwn ? undefined : renderHtml(build, rendering);
  if (!project.files.needsExpanding(source) && !project.isPlain(data.page.inputPath)) return undefined;
  return (isSitesOwn ? renderWithOwnEngine : renderMarkdown)(build, template, rendering);
}

function renderHtml(build: Build, rendering: Rendering): Promise<string> | undefined {
  const { language, source, data } = rendering;
  const job = jobFor(build, { source, data, run: (_, text) => rendering.withText(text) }, HTML, language);
  return shieldOf(build).template(job, data.page.outputPath || "");
}

/** Markup is expanded after Liquid or Nunjucks has run, and before the site's Markdown does. */
async function renderMarkdown(build: Build, template: Template, rendering: Rendering): Promise<string> {
  const { project } = build;
  template.renderings++;
  const engine = project.isPlain(rendering.data.page.inputPath) ? undefined : rendering.engineBefore;
  const job = jobFor(build, rendering, project.markdownFormat, engine);
  return rendering.withText(await shieldOf(build).markdown(job, project.allowsHtml));
}

/** The site's engine may hand a page on to Eleventy's, where it is expanded as any other. If not, it is given it again. */
async function renderWithOwnEngine(build: Build, template: Template, rendering: Rendering): Promise<string> {
  const before = template.renderings;
  const html = await rendering.asUsual();
  if (template.renderings > before) return html;
  const job = jobFor(build, rendering, template.format);
  const expanded = await shieldOf(build).markdown(job, build.project.allowsHtml);
  return expanded === rendering.source ? html : rendering.withText(expanded);
}

/** Whether a text is a page's body, or a part of it that a tag such as `renderTemplate` renders apart. */
function isTypedIn({ source: whole, format }: Template, source: string): boolean {
  if (format.ignores === "markup") return false;
  if (source === whole) return true;
  const [opening, closing] = format.hostTags?.tag ?? [];
  const start = opening === undefined ? -1 : whole.indexOf(closing + source + opening);
  return start !== -1 && /^\W*endrenderTemplate/.test(whole.slice(start + closing!.length + source.length));
}
