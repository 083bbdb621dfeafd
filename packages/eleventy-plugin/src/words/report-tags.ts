import { fail } from "@cardfile/core/host";
import type { Awaitable, Callback, EleventyItem, FilterContext } from "../eleventy.ts";
import { keywordsOf, type LiquidCall, liquidTag, nunjucksInclude } from "../internals/callers.ts";
import type { Project } from "../project/project.ts";
import type { Build } from "../site/build.ts";
import { type Arguments, reportHtml, reportRows, type Row } from "./report.ts";

/** In `sort=title` the word is meant, although the page has a variable of that name. */
const WORD_ARGUMENTS = new Set(["sort", "headers", "columns", "template"]);

/** Adds `report` to each template language, unless the site has its own there. */
export function addReportTags({ config, internals }: Project, build: () => Build): void {
  const languages = internals.languagesWithout("tag", "report");
  if (languages.includes("JavaScript")) config.addJavaScriptShortcode("report", javaScriptShortcode(build));
  if (languages.includes("Nunjucks")) config.addNunjucksShortcode("report", nunjucksShortcode(build));
  if (languages.includes("Liquid"))
    config.addLiquidTag(
      "report",
      liquidTag((call) => liquidReport(build(), call)),
    );
}

/** The row template, if it is one of the host's includes and not one of Cardfile's templates. */
function includeOf({ template }: Arguments): string | undefined {
  return typeof template === "string" && /\.(?:liquid|njk|html)$/.test(template) ? template : undefined;
}

function render(
  build: Build,
  context: FilterContext,
  given: Arguments,
  renderRow?: (row: Row) => Awaitable<string>,
): Awaitable<string> {
  if (!renderRow) return reportHtml(build, context, given);
  const { rows, join } = reportRows(build, context, given);
  const rendered = rows.map(renderRow);
  return rendered.some((html) => html instanceof Promise)
    ? Promise.all(rendered.map(async (html) => html)).then(join)
    : join(rendered as string[]);
}

function javaScriptShortcode(build: () => Build): Callback {
  return function (given: Arguments = {}, row?: (item: EleventyItem, info: Row) => Awaitable<string>) {
    return render(build(), this, given, row && ((info) => row(info.item, info)));
  };
}

function nunjucksShortcode(build: () => Build): Callback {
  return function (keywords: Arguments | "") {
    const given = keywordsOf(keywords);
    const include = includeOf(given);
    const template = include === undefined ? undefined : nunjucksInclude(this, include);
    return render(
      build(),
      this,
      given,
      template && ((row) => template({ ...given, ...row }) ?? cannotWait(include)),
    );
  };
}

/** The Nunjucks of Eleventy 3 gives nothing for a template that would have to wait. */
function cannotWait(include: string | undefined): never {
  return fail({
    code: "bad-template",
    message: `The row template ${include} cannot use an async filter or shortcode.`,
  });
}

/** A Liquid shortcode cannot take named arguments, so this is a tag that reads its own. */
function* liquidReport(build: Build, liquid: LiquidCall): Generator<unknown, string> {
  const { typed, caller } = liquid;
  const call = { inputPath: caller.page?.inputPath, word: "report", text: typed };
  const args = build.attempt(call, ({ site }) => site.reportArguments(typed));
  if (!args) return "";
  const given: Arguments = {};
  for (const { name, value, isQuoted } of args) {
    const isVariable = !isQuoted && !WORD_ARGUMENTS.has(name) && /^[a-z_][\w.-]*$/i.test(value);
    given[name] = (isVariable ? yield liquid.evaluate(value) : undefined) ?? value;
  }
  const include = includeOf(given);
  if (include === undefined) return reportHtml(build, caller, given);

  const template: unknown = yield liquid.parseInclude(include);
  const { rows, join } = reportRows(build, caller, given);
  const rendered: string[] = [];
  for (const row of rows) rendered.push(String(yield liquid.render(template, { ...given, ...row })));
  return join(rendered);
}
