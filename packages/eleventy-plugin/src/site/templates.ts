import { resolve } from "node:path";
import { type Format, lazy } from "@cardfile/core/host";
import { isInside } from "@cardfile/core/host/node";
import type { EleventyData } from "../eleventy.ts";
import { FACET_EXTENSION } from "../output/facets.ts";
import type { SourceFiles } from "../project/front-matter.ts";
import type { Project } from "../project/project.ts";
import type { Build } from "./build.ts";

const SCRIPT = /\.11ty\.[cm]?[jt]sx?$/;

/** A file as Eleventy is about to render it. Its data goes on to gain an address and computed values. */
export interface Template {
  data: EleventyData;
  /** The text that Eleventy renders. */
  source: string;
  /** The same, unless Eleventy is left to garble a file that Cardfile has read properly. */
  body: string;
  format: Format;
  /** Liquid or Nunjucks, if one renders it before Markdown does, or alone. */
  engine: string | undefined;
  /** How often Eleventy's own Markdown engine has been given it. */
  renderings: number;
}

/** Notes each template of a build, as the site's other preprocessors leave it. It changes none. */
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
    const { inputPath, templateSyntax = "" } = data.page;
    if (inputPath.endsWith(FACET_EXTENSION)) return void (build().hasFacets = true);
    const isText = typeof content === "string" && !SCRIPT.test(inputPath);
    const source = isText ? content : "";
    if (isText) files.readIfSkipped(data, source);
    if (isReportTemplate(inputPath, source)) return false;

    const file = files.get(inputPath);
    const body = file?.isGarbled ? file.body : source;
    const reading = project.readingOf(inputPath, data.templateEngineOverride === false ? "" : templateSyntax);
    build().templates.set(inputPath, { data, source, body, ...reading, renderings: 0 });
    return undefined;
  });
}
