// A facet's title wins over one that global or directory data computes, and yields to one that its layout does.
import type { FacetPage } from "@cardfile/core";
import { isRecord, toText } from "@cardfile/core/host";
import type { Data, EleventyData } from "../eleventy.ts";
import type { Project } from "../project/project.ts";
import { FACET_EXTENSION, isOfFacet } from "../site/template.ts";

type FacetData = EleventyData & { facet: FacetPage<unknown> };
type Computed = (data: FacetData) => unknown;

/** Eleventy does not say where data came from. This template has no layout of its own, and so shows what is inherited. */
const BLANK = `blank${FACET_EXTENSION}`;

export function addFacetTitles(project: Project): void {
  const { config } = project;
  const ours = new WeakSet<object>();
  let inherited: unknown;

  config.addTemplate(BLANK, "", { permalink: false, eleventyExcludeFromCollections: true });
  config.addPreprocessor("cardfile-facets", FACET_EXTENSION.slice(1), (data) => {
    const computed: Data = isRecord(data.eleventyComputed) ? data.eleventyComputed : {};
    if (data.page.inputPath.endsWith(`/${BLANK}`)) {
      inherited = computed.title;
      return false;
    }
    // While watching, Eleventy keeps a template's data from build to build.
    if (!isOfFacet(data.page) || ours.has(computed)) return undefined;
    const theirs = asFunction(project, computed, data.page.inputPath);
    const title = async (page: FacetData): Promise<unknown> => {
      // A layout may build on it, as in "{{ title }} | My site".
      page.title = page.facet.title;
      const own = computed.title === inherited ? undefined : await theirs(page);
      return toText(own).trim() === "" ? page.facet.title : own;
    };
    ours.add((data.eleventyComputed = { ...computed, title }));
    return undefined;
  });
}

function asFunction(project: Project, { title, ...others }: Data, path: string): Computed {
  if (typeof title === "function") return title as Computed;
  if (typeof title !== "string") return () => title;
  const render = computedString(project, title, path);
  const used = Object.keys(others).filter((key) => title.includes(key));
  return (data) => {
    // Eleventy computes first what a function is seen to read.
    for (const key of used) Reflect.get(data, key);
    return render(data);
  };
}

/**
 * Eleventy renders a computed string in the language of its page, and a facet's page has none. So it is tried in
 * that of the layout or of the site's Markdown pages, then in the other.
 */
export function computedString(
  { engines, internals }: Project,
  text: string,
  path: string,
): (data: EleventyData) => Promise<string> {
  const run = engines.runnerFor(path);
  return (data) => {
    const named = /\.(njk|liquid)$/.exec(String(data.layout))?.[1] ?? internals.engineBefore("md");
    const [first, second] = named === "njk" ? ["njk", "liquid"] : ["liquid", "njk"];
    return run(first!, text, data).catch((error: unknown) =>
      run(second!, text, data).catch(() => Promise.reject(error)),
    );
  };
}
