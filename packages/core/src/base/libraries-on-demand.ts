// `libraries.ts` for Node. Their callers cannot wait, so each is required when it is first asked for.
import { createRequire } from "node:module";
import type * as libraries from "./libraries.ts";

type Libraries = typeof libraries;

const require = createRequire(import.meta.url);
const loaded: { -readonly [Name in keyof Libraries]?: ReturnType<Libraries[Name]> } = {};

export const csv: Libraries["csv"] = () => (loaded.csv ??= require("csv-parse/sync"));
export const footnotes: Libraries["footnotes"] = () => (loaded.footnotes ??= require("markdown-it-footnote"));
export const hashes: Libraries["hashes"] = () => (loaded.hashes ??= require("@noble/hashes/legacy.js"));
export const htmlParser: Libraries["htmlParser"] = () => (loaded.htmlParser ??= require("htmlparser2"));
export const luxon: Libraries["luxon"] = () => (loaded.luxon ??= require("luxon"));
export const markdownIt: Libraries["markdownIt"] = () => (loaded.markdownIt ??= require("markdown-it"));
export const mimeTypes: Libraries["mimeTypes"] = () => (loaded.mimeTypes ??= require("mrmime"));
export const toml: Libraries["toml"] = () => (loaded.toml ??= require("smol-toml"));
export const xss: Libraries["xss"] = () => (loaded.xss ??= require("xss"));
export const yaml: Libraries["yaml"] = () => (loaded.yaml ??= require("yaml"));
