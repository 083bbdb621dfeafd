// The shape of the source, as docs/architecture.md describes it.
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { describe, expect, test } from "vitest";
import { filesUnder } from "./sites.ts";

const ROOT = join(import.meta.dirname, "..");

/**
 * The parts of a folder, lowest first. Each may import only those before it, so names that share a place may not
 * import one another. A loose file that is not named counts as the highest, and every folder must be named.
 */
const LAYERS = {
  core: [
    "base",
    "values filing",
    "options",
    "read",
    "records",
    "query",
    "render",
    "ikiwiki",
    "site",
    "node",
    "host cli",
  ],
  "core/read": ["yaml markup"],
  "core/query": ["spec-error.ts", "lists", "keys", "select sort", "group", "facets"],
  "core/render": ["template fill", "pages head sanitize", "expand", "directives"],
  "eleventy-plugin": ["eleventy.ts", "internals", "project", "site", "bodies output", "words"],
};

/** Each source file's text, by a path such as `core/base/memo.ts`. */
const SOURCES = Object.fromEntries(
  ["core", "eleventy-plugin", "astro-integration"].flatMap((name) =>
    Object.entries(filesUnder(join(ROOT, "packages", name, "src"))).map(([path, bytes]) => [
      `${name}/${path.replaceAll("\\", "/")}`,
      String(bytes),
    ]),
  ),
);

/** Static imports, those of types, re-exports and `import()`. */
function specifiersIn(text: string): string[] {
  return Array.from(text.matchAll(/\b(?:from |import |import\()"([^"]+)"/g), ([, specifier]) => specifier!);
}

function importsOf(file: string, text: string): string[] {
  return specifiersIn(text)
    .filter((specifier) => specifier.startsWith("."))
    .map((specifier) => posix.join(posix.dirname(file), specifier));
}

function faultsIn(sources: Record<string, string>): string[] {
  return Object.entries(LAYERS).flatMap(([folder, layers]) => {
    const partOf = (path: string) =>
      path.startsWith(`${folder}/`) ? path.slice(folder.length + 1).split("/")[0] : undefined;
    const placeOf = (part: string) => layers.findIndex((names) => names.split(" ").includes(part));
    return Object.entries(sources).flatMap(([file, text]) => {
      const own = partOf(file);
      if (own === undefined) return [];
      if (placeOf(own) === -1) return own.endsWith(".ts") ? [] : [`${file} is in no layer`];
      const isAgainst = (part = own) =>
        part !== own && (placeOf(part) === -1 || placeOf(part) >= placeOf(own));
      return importsOf(file, text)
        .filter((target) => isAgainst(partOf(target)))
        .map((target) => `${file} imports ${target}`);
    });
  });
}

/** A file and all that it imports, however indirectly. */
function reachedFrom(entry: string): string[] {
  const reached = new Set([entry]);
  for (const file of reached) for (const target of importsOf(file, SOURCES[file]!)) reached.add(target);
  return [...reached];
}

describe("layers", () => {
  test("no import runs against them", () => {
    expect(faultsIn(SOURCES)).toEqual([]);
  });

  test.each([
    ["core/records/x.ts", 'import { a } from "../render/a.ts";'],
    ["core/records/x.ts", 'import type {\n  A,\n} from "../query/a.ts";'],
    ["core/base/x.ts", 'export { a } from "../values/a.ts";'],
    ["core/values/x.ts", 'type A = import("../filing/a.ts").A;'],
    ["core/site/x.ts", 'import "../index.ts";'],
    ["core/query/lists/x.ts", 'import type { A } from "../sort/a.ts";'],
    ["core/new/x.ts", ""],
    ["eleventy-plugin/site/x.ts", 'import { a } from "../output/a.ts";'],
  ])("the check finds the fault in %s: %j", (file, text) => {
    expect(faultsIn({ [file]: text })).toHaveLength(1);
  });
});

describe("the host module", () => {
  const text = SOURCES["core/host/index.ts"]! + SOURCES["core/host/node.ts"]!;
  const names = Array.from(text.matchAll(/\*\/\nexport (?:type )?\{ (\w+) \}/g), ([, name]) => name);

  test("has at most 25 names, each under a comment of its own", () => {
    expect(names).toHaveLength(text.match(/^export /gm)!.length);
    expect(names.length).toBeLessThanOrEqual(25);
  });

  test("is described name by name", () => {
    const doc = readFileSync(join(ROOT, "docs/architecture.md"), "utf8");
    expect(names.filter((name) => !doc.includes(`\`${name}\``))).toEqual([]);
  });

  test.each(["core/index.ts", "core/host/index.ts"])("%s needs nothing of Node", (entry) => {
    const needsNode = (file: string) => specifiersIn(SOURCES[file]!).some((name) => name.startsWith("node:"));
    expect(reachedFrom(entry).filter(needsNode)).toEqual([]);
  });
});

test("one module knows the characters of placeholders", () => {
  const knowsThem = ([, text]: [string, string]) => /FDD\d|[\uFDD0-\uFDEF]|%EF%B7/i.test(text);
  expect(
    Object.entries(SOURCES)
      .filter(knowsThem)
      .map(([file]) => file),
  ).toEqual(["core/base/marks.ts"]);
});
