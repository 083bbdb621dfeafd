// The libraries that are slow to load, and that many sites never need. A bundler is given this file, as it must see
// each import. Node is given `libraries-on-demand.ts` in its place, by the `imports` of the package.
import * as hashLibrary from "@noble/hashes/legacy.js";
import * as csvLibrary from "csv-parse/browser/esm/sync";
import * as htmlLibrary from "htmlparser2";
import * as luxonLibrary from "luxon";
import MarkdownIt, { type PluginSimple } from "markdown-it";
import footnotePlugin from "markdown-it-footnote";
import * as mimeLibrary from "mrmime";
import * as tomlLibrary from "smol-toml";
import * as xssLibrary from "xss";
import * as yamlLibrary from "yaml";

export const csv = (): typeof csvLibrary => csvLibrary;
/** Its types are those of the CommonJS markdown-it. */
export const footnotes = (): PluginSimple => footnotePlugin as unknown as PluginSimple;
export const hashes = (): typeof hashLibrary => hashLibrary;
export const htmlParser = (): typeof htmlLibrary => htmlLibrary;
export const luxon = (): typeof luxonLibrary => luxonLibrary;
export const markdownIt = (): typeof MarkdownIt => MarkdownIt;
export const mimeTypes = (): typeof mimeLibrary => mimeLibrary;
export const toml = (): typeof tomlLibrary => tomlLibrary;
/** It is CommonJS, and Node finds its names only on the default export. */
export const xss = (): typeof xssLibrary => xssLibrary.default as unknown as typeof xssLibrary;
export const yaml = (): typeof yamlLibrary => yamlLibrary;
