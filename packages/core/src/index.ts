export { CardfileError, type Diagnostic, formatDiagnostic } from "./diagnostics/diagnostic.ts";
export type { FacetPage } from "./facets/facet-pages.ts";
export type { FacetValue } from "./facets/facets.ts";
export type { Pager } from "./facets/pager.ts";
export { filingName, type FilingOptions, filingTitle } from "./filing/index.ts";
export type { Group, Neighbors } from "./lists/item-lists.ts";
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
export type { Page, PageInput } from "./site/page.ts";
export { createSite, type Site } from "./site/site.ts";
