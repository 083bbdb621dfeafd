import { expect, test } from "vitest";
import { LIMITS } from "../../src/base/limits.ts";
import { createSite } from "../../src/index.ts";
import { errorsOf, type Files, siteWith } from "../support/markup.ts";

const levels = <Item>(count: number, make: (level: number) => Item): Item[] =>
  Array.from({ length: count }, (_, level) => make(level));

const yaml = (text: string): Files => ({ "p.md": `---\n${text}\n---\n{{$f0}}` });

/** Templates that each call the next. */
const chain = (count: number, call: (next: string) => string): Files => ({
  "p.md": "[[!template id=t0 a=x]]",
  ...Object.fromEntries(levels(count, (at) => [`templates/t${at}.tmpl`, call(`t${at + 1}`)])),
  [`templates/t${count}.tmpl`]: "<TMPL_VAR a>",
});

test.each<[keyof typeof LIMITS, Files]>([
  ["fieldLength", yaml(levels(30, (at) => `f${at}: "{{$f${at + 1}}}{{$f${at + 1}}}"`).join("\n"))],
  ["fieldDepth", yaml(levels(60, (at) => `f${at}: "{{$f${at + 1}}}"`).join("\n"))],
  ["markupDepth", { "p.md": "[[!template id=t]]".repeat(100), "templates/t.tmpl": "[[!template id=t]]" }],
  ["templateDepth", chain(1, () => "<TMPL_IF a>".repeat(200))],
  ["pageSteps", chain(30, (next) => `<TMPL_INCLUDE ${next}>`.repeat(2))],
  ["pageSteps", chain(30, (next) => `[[!template id=${next}]]`.repeat(2))],
  ["pageLength", chain(40, (next) => `[[!template id=${next} a="<TMPL_VAR a><TMPL_VAR a>"]]`)],
  ["yamlLength", yaml(`a: [${"x, ".repeat(100_000)}]`)],
  ["yamlDepth", yaml(`a: ${"[a,".repeat(50_000)}`)],
  ["yamlDepth", yaml(`a:\n${"- ".repeat(5000)}`)],
  ["yamlDepth", yaml("a: &a [*a]")],
  [
    "yamlAliases",
    yaml(`a0: &a0 x\n${levels(30, (at) => `a${at + 1}: &a${at + 1} [*a${at}, *a${at}]`).join("\n")}`),
  ],
  ["yamlSize", yaml(`a: &a ${"x".repeat(100_000)}\nb: [${"*a, ".repeat(100)}]`)],
])("%s is refused once", (limit, files) => {
  const errors = errorsOf(() => siteWith(files).expand("p"));
  expect(errors).toMatchObject([
    { message: expect.stringContaining(LIMITS[limit].what), line: expect.any(Number) },
  ]);
});

// Work that grew with the square of the text would take these past the runner's patience.
test.each(["[[", "{{$", "{{$a", "<code>", "` ", '[[!a "', "](", "<a b"])("a flood of %j is text", (piece) => {
  const body = piece.repeat(100_000);
  expect(createSite([{ name: "p", body: `{{$page}} ${body}` }]).expand("p")).toBe(`p ${body}`);
});

test("each of a flood of faults has its own line", () => {
  const site = createSite([{ name: "p", body: "[[!inline]]\n".repeat(5000) }]);
  expect(errorsOf(() => site.expand("p")).map(({ line }) => line)).toEqual(levels(5000, (at) => at + 1));
});
