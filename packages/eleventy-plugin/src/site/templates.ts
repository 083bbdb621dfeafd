import type { Project } from "../project/project.ts";
import type { Build } from "./build.ts";
import { isOfFacet } from "./template.ts";

const SCRIPT = /\.11ty\.[cm]?[jt]sx?$/;

/** Notes each template of a build, as the site's other preprocessors leave it. It changes none. */
export function addTemplates(project: Project, build: () => Build): void {
  const { config, internals } = project;
  for (const extension of project.settings.options.compat ? ["mdwn", "_comment"] : ["mdwn"]) {
    if (!internals.hasExtension(extension)) {
      config.addTemplateFormats(extension);
      config.addExtension(extension, { key: "md" });
    }
    if (project.files.isUntrusted(`.${extension}`))
      internals.readWith(extension, (path) => build().sourceFiles.readUnparsed(path));
  }

  config.addPreprocessor("cardfile", "*", (data, content) => {
    const { inputPath, templateSyntax = "" } = data.page;
    if (isOfFacet(data.page)) return void (build().hasFacets = true);
    const isText = typeof content === "string" && !SCRIPT.test(inputPath);
    const source = isText ? content : "";
    if (isText) build().sourceFiles.readIfSkipped(data, source);
    if (project.files.isTemplate(inputPath, source)) return false;

    const file = build().sourceFiles.get(inputPath);
    const body = file?.isGarbled ? file.body : source;
    const reading = project.readingOf(inputPath, data.templateEngineOverride === false ? "" : templateSyntax);
    build().templates.set(inputPath, { data, source, body, ...reading, renderings: 0 });
    return undefined;
  });
}
