// What the two adapters share that needs Node. It is not public API, and changes with them.
export { findConfigFile, loadConfigFile } from "../node/config-file.ts";
export { fileFinder, isInside, listFiles, templateReader, toPosix, writeFile } from "../node/folders.ts";
export { type HostFile, HostFileReader, type ReadByHost } from "./files/host-file.ts";
export { bodyLineAfter, parseSource, readText } from "../node/source-file.ts";
