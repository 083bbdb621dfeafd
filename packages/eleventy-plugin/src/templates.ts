import { resolve } from "node:path";
import { type Format, lazy, mayHoldMarkup, type Settings } from "@cardfile/core/internal";
import { isInside } from "@cardfile/core/internal/node";
import type { Build } from "./build.ts";
import type { EleventyData } from "./eleventy.ts";
import { FACET_EXTENSION } from "./facets.ts";
import type { SourceFiles } from "./front-matter.ts";
import type { Project } from "./project.ts";
import { shieldHtml, shieldMarkdown } from "./shield.ts";

const SCRIPT = /\.11ty\.[cm]?[jt]sx?$/;

/** A file as Eleventy is about to render it. Its data goes on to gain an address and computed values. */
export interface Template {
  data: EleventyData;
  body: string;
  format: Format;
  /** What renders it before Markdown does, or alone. */
  engine: "liquid" | "njk" | undefined;
}

/** Notes each template of a build, and shields its markup from Liquid and Nunjucks. */
export function addTemplates(project: Project, files: SourceFiles, build: () => Build): void {
  const { config, settings, internals } = project;
  if (!internals.hasExtension("mdwn")) {
    config.addTemplateFormats("mdwn");
    config.addExtension("mdwn", { key: "md" });
  }

  const reportTemplates = lazy(() => project.templates);
  const isReportTemplate = (inputPath: string, text: string): boolean =>
    !settings.dialect.listsTemplates &&
    text.includes("TMPL_") &&
    isInside(reportTemplates(), resolve(inputPath));

  config.addPreprocessor("cardfile", "*", (data, content) => {
    const { inputPath } = data.page;
    if (inputPath.endsWith(FACET_EXTENSION)) return undefined;
    if (typeof content !== "string" || SCRIPT.test(inputPath)) {
      build().templates.set(inputPath, describe(data, "", files.formatOf(inputPath)));
      return undefined;
    }
    files.readIfSkipped(data, content);
    if (isReportTemplate(inputPath, content)) return false;

    // Eleventy may be left to garble a file that Cardfile has read properly.
    const body = /[\0\uFFFD]/.test(content) ? (files.get(inputPath)?.body ?? content) : content;
    const template = describe(data, body, files.formatOf(inputPath));
    build().templates.set(inputPath, template);
    return shield(content, template, settings);
  });
}

function describe(data: EleventyData, body: string, { hostTags, indentedCode }: Format): Template {
  const listed = data.templateEngineOverride === false ? "" : (data.page.templateSyntax ?? "");
  const languages = listed.split(",");
  const engine = (["liquid", "njk"] as const).find((name) => languages.includes(name));
  const markdown = languages.includes("md") || languages.includes("mdwn");
  return { data, body, engine, format: { markdown, indentedCode, hostTags: !!hostTags && !!engine } };
}

function shield(text: string, { engine, format }: Template, settings: Settings): string {
  if (!engine || (format.hostTags && !mayHoldMarkup(text, settings.syntax))) return text;
  return format.markdown ? shieldMarkdown(text, settings, format) : shieldHtml(text, settings, format);
}
