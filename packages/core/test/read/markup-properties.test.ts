import * as fc from "fast-check";
import { expect, test } from "vitest";
import { createSite, type Diagnostic, type Options } from "../../src/index.ts";
import { MARKDOWN, scan } from "../../src/read/markup/scanner.ts";
import { readFlatYaml } from "../../src/read/yaml/flat-yaml.ts";
import { readFullYaml, readYaml } from "../../src/read/yaml/yaml.ts";
import { errorsOf } from "../support/markup.ts";

const RUNS = { seed: 1, numRuns: 1000 };

const textOf = (pieces: readonly string[], maxLength = 20): fc.Arbitrary<string> =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((parts) => parts.join(""));

// oxfmt-ignore
const markup = textOf([
  "[[", "]]", "]]", "[[!meta ", "[[!tag ", "[[!if test=* then=", "[[!report ", "[[!inline pages=", "[[!ymlfront data=",
  "[[!map ", "[[!taglink ", "[[!shortcut name=a url=", "[[!a ", "[[!template id=", "redir=", "date=", "sort=", "title=",
  '"', '"""', "'''", "“", "<<A\n", "\nA", "{{$", "{{+$", "}}", "+}}", "{{$title}}", "|markup", "|date", "#", "|", "page",
  "a", " ", "\n", "\n\n", "\r\n", "\\", "`", "```", "> ", "- ", "    ", "](", "![", "<a href=", "<!--", "--YAML--\n",
  "__99999__", "%", "\uFDD0", "\uD800",
]);

// oxfmt-ignore
const template = textOf([
  "<TMPL_VAR ", "<TMPL_VAR title>", "<TMPL_IF a>", "</TMPL_IF>", "<TMPL_UNLESS a>", "</TMPL_UNLESS>", "<TMPL_ELSE>",
  "<TMPL_ELSIF title>", "<TMPL_LOOP title>", "</TMPL_LOOP>", "<TMPL_INCLUDE ", "<!-- TMPL_", "-->", "<TMPL_", "NAME=",
  "ESCAPE=", "DEFAULT=", "url", "row", "../", ">", '"', "'", " ", "\n",
]);

function expectLocated(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    expect(diagnostic).toMatchObject({ file: expect.any(String), line: expect.any(Number) });
    expect(diagnostic.column).toBeGreaterThan(0);
  }
}

function build(body: string, row: string, options: Options = {}): readonly Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const pages = [
    { name: "page", body },
    { name: "templates/row", body: row },
  ];
  const errors = errorsOf(() => {
    const site = createSite(pages, { ...options, onWarning: (warning) => warnings.push(warning) });
    site.expand("page");
    site.headTags("page");
  });
  return [...warnings, ...errors];
}

test("the scanner gives markup in order, within the text and without overlaps", async () => {
  const syntax = { wikilinks: true, unprefixed: true, delimiters: ["--YAML--", "--YAML--"], skipsCode: true };
  const isInOrder = (text: string): boolean =>
    scan(text, syntax, MARKDOWN)
      .filter(({ kind }) => kind !== "href")
      .every(
        ({ start, end }, at, all) => start >= (all[at - 1]?.end ?? 0) && start < end && end <= text.length,
      );
  await fc.assert(fc.property(markup, isInOrder), RUNS);
});

test.each<Options>([
  {},
  { compat: "ikiwiki", prefixDirectives: false, delimiters: ["--YAML--", "--YAML--"] },
])("any page gives a result or a located diagnostic, with %j", async (options) => {
  await fc.assert(
    fc.property(markup, (body) => expectLocated(build(body, "", options))),
    RUNS,
  );
});

test("any template gives a result or a located diagnostic", async () => {
  await fc.assert(
    fc.property(template, (row) => expectLocated(build("[[!ftemplate id=row]]", row))),
    RUNS,
  );
});

// oxfmt-ignore
const SCALAR_PIECES = [
  "a", "é", "0", "1", "7", ".", "e", "+", "-", "x", "_", " ", "\u00A0", "\u2028", "\uFEFF", '"', "'", ",", "[", "]", "{", "&",
  "*", "!", "true", "True", "null", "Null", "Infinity", "1e+21", "#", ":", ", ", "/", "?", "%", "@", "\t", "\u0085",
];

test("flat YAML is read as the full parser reads it", async () => {
  const key = fc.constantFrom("a", "b", "A", "true", "True", "null", "e1", "a-", "constructor", "toString");
  const value = fc.oneof(
    textOf(SCALAR_PIECES, 3),
    textOf(SCALAR_PIECES, 3).map((text) => `1${text}`),
    textOf(SCALAR_PIECES, 3).map((text) => `"${text}"`),
  );
  const item = fc.oneof(
    value,
    textOf(SCALAR_PIECES, 3).map((text) => `a${text}`),
    fc.constantFrom("a", "'b'", "1"),
  );
  const list = fc.array(item, { maxLength: 3 }).map((items) => `[${items.join(", ")}]`);
  const line = fc.oneof(
    fc.tuple(key, fc.oneof(item, list)).map((pair) => pair.join(": ")),
    key.map((name) => `${name}:`),
    fc.tuple(fc.constantFrom("", "  "), item).map((pair) => pair.join("- ")),
  );
  const agrees = (lines: string[]): void => {
    const text = `\n${lines.join("\n")}`;
    const flat = readFlatYaml(text);
    if (flat) expect(Object.entries(flat)).toEqual(Object.entries(readFullYaml(text, {})));
  };
  await fc.assert(fc.property(fc.array(line, { minLength: 1, maxLength: 4 }), agrees), {
    ...RUNS,
    numRuns: 20_000,
  });
});

test("the usual front matter of a post needs no full parser", () => {
  const text =
    "\ntitle: 'A day'\ndate: 2024-03-04T10:00:00Z\ntags: [a b, \"c, d\"]\nseen:\n  - 1\n  - https://x.org/\nnone:";
  expect(readFlatYaml(text)).toEqual({
    title: "A day",
    date: "2024-03-04T10:00:00Z",
    tags: ["a b", "c, d"],
    seen: [1, "https://x.org/"],
    none: null,
  });
});

test("any YAML gives data or a located diagnostic", async () => {
  const yaml = textOf(
    [...SCALAR_PIECES, "\n", "a: ", "- ", "<<: ", "&a ", "*a", "!!int ", "? ", "|", "{{$a}}"],
    10,
  );
  await fc.assert(
    fc.property(yaml, (text) =>
      expectLocated(errorsOf(() => readYaml(text, { file: "a.md", line: 1, column: 1 }))),
    ),
    RUNS,
  );
});
