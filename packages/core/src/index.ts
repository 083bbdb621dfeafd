export { CardfileError, type Diagnostic, formatDiagnostic } from "./base/diagnostic.ts";
export type { FacetPage } from "./render/pages/facet-pages.ts";
export type { FacetValue } from "./query/facets/facets.ts";
export type { Pager } from "./render/pages/pager.ts";
export { filingName, type FilingOptions, filingTitle } from "./filing/index.ts";
export type { Group, Neighbors } from "./query/item-lists.ts";
export type {
  Directive,
  DirectiveCall,
  DirectiveUse,
  Matcher,
  Page,
  Provider,
  Query,
  Sorter,
} from "./options/extensions.ts";
export { defineConfig, type FacetOptions, type Options } from "./options/options.ts";
export type { PageInput } from "./records/page.ts";
export { createSite, type Site } from "./site/site.ts";
