import type { Options } from "../options/options.ts";
import { pageName } from "./names.ts";

/** The folder of report templates, as the start of a page's name. */
export function templatesFolder({ templates = "templates" }: Options): string {
  return pageName(templates);
}

/** In the templates folder, this tells a template from a page. */
export function hasTemplateTags(text: string): boolean {
  return /<(?:!--\s*)?TMPL_/i.test(text);
}
