import type { PageList } from "../../query/lists/page-list.ts";
import type { Queries } from "../../query/queries.ts";
import type { PageRecord } from "../../records/page.ts";
import type { FeedLink } from "../head/head.ts";
import type { IsSanitized } from "../sanitize/sanitized-pages.ts";
import type { Templates } from "../template/templates.ts";
import type { Directives } from "./registry.ts";

/** A site that can be queried, and all that its markup may call on. */
export interface Renderer extends Queries {
  readonly templates: Templates;
  readonly directives: Directives;
  /** What `map`, `inline` and `pagecount` choose from: the listed pages, unless an upper layer adds to them. */
  listable: () => PageList;
  isSanitized: IsSanitized;
  /** The feeds that a page's head names: none, unless an upper layer makes them. */
  feedLinksOf: (page: PageRecord) => FeedLink[];
}
