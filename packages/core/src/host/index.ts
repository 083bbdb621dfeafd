// What the two adapters share. It is not public API, and changes with them.
export { type Finding, fail, type Position, positionIn } from "../base/diagnostic.ts";
export { Reporter } from "../base/reporter.ts";
export { didYouMean } from "../base/suggest.ts";
export { looksMisread } from "../read/decode.ts";
export { type DataLanguage, dataLanguageOf, QuoteReader } from "../render/fill/data-output.ts";
export { expandedExcerpt, expandedText } from "../render/expand/expanded-text.ts";
export type { Target } from "../render/expand/expansion.ts";
export { HostReport, readArguments, type RowInfo } from "./host-report.ts";
export { expandAt, expandPage, type Spot } from "../render/expand/render.ts";
export { facetPages, type GeneratedPage } from "../render/pages/facet-pages.ts";

export { hasParts, splitParts } from "../render/pages/paged-html.ts";
export { continuationUrl } from "../render/pages/pager.ts";
export { headTags } from "../render/head/head.ts";
export { restoreTyped } from "../read/as-typed.ts";
export type { Data } from "../read/yaml/yaml.ts";
export { ItemLists } from "../query/item-lists.ts";
export type { PageList } from "../query/lists/page-list.ts";
export { readField } from "../read/markup/field-syntax.ts";
export { BRACES, type HostSyntax, HostTags } from "../read/markup/host-tags.ts";
export { type Passage, replaceStretches, type Stretch } from "../read/markup/passage.ts";
export {
  type Format,
  hasMarkup,
  type Markup,
  mayHoldMarkup,
  passageOf,
  scan,
} from "../read/markup/scanner.ts";
export { lazy, memoize, remember } from "../base/memo.ts";
export { Settings } from "../options/settings.ts";

export { mergeData } from "../read/body-data.ts";
export type { Host, TemplateFile } from "../records/host.ts";
export { type Catalog, createCatalog } from "../site/catalog.ts";
export { type Claim, claimOnWikilinks } from "./claimed-wikilinks.ts";
export { reportDeadLinks } from "./dead-links.ts";
export { decodePath, pageName, withoutExtension, withoutSuffix } from "../records/names.ts";
export { PageRecord, type PageSource } from "../records/page.ts";
export { askingOf, checkedQuery, runQuery } from "../query/run-query.ts";
export type { Unseen } from "../records/unseen.ts";

export { isAlike } from "../values/alike.ts";
export { isPlainObject, isRecord, toText } from "../values/scalars.ts";

export { type Piece, piecesOf, renderShielded, shielded, type StandIn } from "./shield/pieces.ts";
export { HeldHtml, INTERNAL, markupToken, replaceMarkupTokens, unpacked } from "./shield/tokens.ts";
