// What the two adapters share that needs Node. It is not public API, and changes with them.
export { findConfigFile, loadConfigFile } from "./config-file.ts";
export { fileFinder, isInside, listFiles, templateReader, toPosix, writeFile } from "./folders.ts";
export { type HostFile, HostFileReader, type ReadByHost } from "./host-file.ts";
export { bodyLineAfter, parseSource, readText } from "./source-file.ts";
