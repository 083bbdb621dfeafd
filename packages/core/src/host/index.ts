// The one door through which an adapter calls core. It is not public API, and changes with the adapters.
// This half needs nothing of Node, so it also runs wherever a host renders its pages. `node.ts` is the other half.

// 1. Describe the host's pages, and the host itself.

/** The options, checked and with their defaults. */
export { Settings } from "../options/settings.ts";
/** What the host knows of one page: its name, address, data and body. */
export type { PageSource } from "../records/page.ts";
/** What a body is written in, and so what counts as code in it. */
export type { Format } from "../read/markup/scanner.ts";
/** What core asks of the host: its links, its static files and its report templates. */
export type { Host } from "../records/host.ts";

// 2. Index them when something first asks, and answer the host's templates.

/** Extend this. It makes the index on demand, knows whether Cardfile is in use, and reports at the end. */
export { HostBuild } from "./host-build.ts";
/** The index of one build: queries, expansion, head tags, reports, facet pages and dead links. */
export { HostSite } from "./host-site.ts";
/** One page of that index. */
export type { PageRecord } from "../records/page.ts";
/** What a row of a report learns besides its page. */
export type { RowInfo } from "./host-report.ts";

// 3. Say what is wrong.

/** Collects the warnings and errors of a build, with their positions. */
export { Reporter } from "../base/reporter.ts";
/** Throws an error that a reporter can record. */
export { fail } from "../base/diagnostic.ts";

// 4. Read names and data as core does, and keep what is worked out.

/** A page's name from its path without the extension. */
export { pageName } from "../records/names.ts";
/** A path without its percent signs, even if it is malformed. */
export { decodePath } from "../records/names.ts";
/** Adds further data to a page's own, which wins. Tags add up. */
export { mergeData } from "../read/body-data.ts";
/** Whether a value has fields: it is an object, and neither a list nor a date. */
export { isRecord } from "../values/scalars.ts";
/** Whether such a value is mere data, and of no class. */
export { isPlainObject } from "../values/scalars.ts";
/** A value as it prints. */
export { toText } from "../values/scalars.ts";
/** What a map holds for a key, made and kept on first use. */
export { remember } from "../base/memo.ts";
