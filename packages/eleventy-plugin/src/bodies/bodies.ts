import { fail, INTERNAL, mayHoldMarkup } from "@cardfile/core/host";
import type { FilterContext } from "../eleventy.ts";
import type { Rendering } from "../internals/engines.ts";
import type { Project } from "../project/project.ts";
import type { Build } from "../site/build.ts";
import type { Template } from "../site/templates.ts";
import { addStandIns, renderHtml } from "./html-pages.ts";
import { renderMarkdown } from "./markdown-pages.ts";

/** Expands the markup in the bodies of pages. Every other text is rendered as it would be without Cardfile. */
export function addBodies(project: Project, build: () => Build): void {
  const { config, settings, engines } = project;
  const mayBeOurs = (source: string): boolean => mayHoldMarkup(source, settings.syntax);

  async function render(rendering: Rendering): Promise<string> {
    const { language, source, data, isSitesOwn } = rendering;
    const inputPath = data?.page?.inputPath;
    const template = build().templates.get(inputPath);
    if (!template || !isTypedIn(template, source)) return rendering.asUsual();
    if (language !== "md") return isSitesOwn ? rendering.asUsual() : renderHtml(project, build(), rendering);
    return mayBeOurs(source) || project.isPlain(inputPath)
      ? renderMarkdown(project, build(), template, rendering)
      : rendering.asUsual();
  }

  engines.interceptor = {
    wants: (language, source) =>
      language === "md" || ((language === "liquid" || language === "njk") && mayBeOurs(source)),
    async render(rendering) {
      const output = await render(rendering);
      return rendering.language === "md" && typeof output === "string"
        ? build().heldHtml.release(output)
        : output;
    },
  };
  config.amendLibrary("md", (library) => {
    project.markdown = library;
    if (settings.dialect.expandsInCode) library.enable?.("code");
  });
  addStandIns(project, build);
}

/** Whether a text is a page's body, or a part of it that a tag such as `renderTemplate` renders apart. */
function isTypedIn({ source: whole, format }: Template, source: string): boolean {
  if (format.ignores === "markup") return false;
  if (source === whole) return true;
  const [opening, closing] = format.hostTags?.tag ?? [];
  const start = opening === undefined ? -1 : whole.indexOf(closing + source + opening);
  return start !== -1 && /^\W*endrenderTemplate/.test(whole.slice(start + closing!.length + source.length));
}

/** The last transform, which keeps a token out of a page if a filter has carried it there. */
export function addLeakCheck({ config }: Project, build: () => Build): void {
  config.addTransform("cardfile", function (this: FilterContext, content: unknown) {
    if (typeof content !== "string" || !build().hasStandIns || content.search(INTERNAL) === -1)
      return content;
    build().attempt({ inputPath: this.page?.inputPath }, () =>
      fail({
        code: "unexpanded",
        message:
          "A tag or a filter has changed or moved some of this page's markup, or a report, before it was expanded.",
        hint: "Hint: move it out of that tag. The page has been written without it.",
      }),
    );
    return content.replace(INTERNAL, "");
  });
}
