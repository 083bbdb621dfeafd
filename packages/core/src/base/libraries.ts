// The libraries that are slow to load, and that many sites never need. A bundler is given this file, as it must see
// each import. Node is given `libraries-on-demand.ts` in its place, by the `imports` of the package.
import * as luxonLibrary from "luxon";
import MarkdownIt from "markdown-it";
import * as tomlLibrary from "smol-toml";
import * as yamlLibrary from "yaml";

export const luxon = (): typeof luxonLibrary => luxonLibrary;
export const markdownIt = (): typeof MarkdownIt => MarkdownIt;
export const toml = (): typeof tomlLibrary => tomlLibrary;
export const yaml = (): typeof yamlLibrary => yamlLibrary;
