export { CardfileError, type Diagnostic, formatDiagnostic } from "./base/diagnostic.ts";
export type { FacetPage } from "./render/pages/facet-pages.ts";
export type { FacetValue } from "./query/facets/facets.ts";
export type { Pager } from "./render/pages/pager.ts";
export { filingName, type FilingOptions, filingTitle } from "./filing/index.ts";
export type { Group, Neighbors } from "./query/item-lists.ts";
export {
  defineConfig,
  type Directive,
  type DirectiveCall,
  type FacetOptions,
  type Matcher,
  type Options,
  type Provider,
  type Query,
  type Sorter,
} from "./options/options.ts";
export type { Page, PageInput } from "./records/page.ts";
export { createSite, type Site } from "./site/site.ts";
