// The half of the host module that needs Node, for the part of an adapter that runs in the build. See `index.ts`.

// 5. Read the site's files, get their markup past the host, and finish the output.

/** Reads `cardfile.config.*`, and gives the settings with the inline options on top. */
export { loadConfig } from "./files/config.ts";
/** Reads a file after the host has, repairs it, tells a template from a page, and finds the templates. */
export { SiteFiles } from "./files/site-files.ts";
/** A file as Cardfile reads it, and what the host should go on with. */
export type { HostFile } from "./files/host-file.ts";
/** Gets markup past a template language that reads a body first, such as Liquid. */
export { Shield } from "./shield/shield.ts";
/** Cuts each built page that holds a paged report into its pages, and writes them. */
export { PagedOutput } from "./files/paged-output.ts";

// 6. Read folders as core does.

/** The files under a folder, in an order that no machine changes. */
export { listFiles } from "../node/folders.ts";
/** Whether a path is a folder or lies in it. */
export { isInside } from "../node/folders.ts";
/** A path with `/` between its parts. */
export { toPosix } from "../node/folders.ts";
