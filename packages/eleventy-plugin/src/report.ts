import { fail, HostReport, type PageRecord, readArguments, type RowInfo } from "@cardfile/core/internal";
import type { Build } from "./build.ts";
import type { EleventyItem, EleventyPage, FilterContext } from "./eleventy.ts";
import { holdHtml } from "./markup.ts";
import type { Project } from "./project.ts";

type Arguments = Record<string, unknown>;
type Row = { item: EleventyItem } & RowInfo<EleventyItem>;

interface LiquidContext {
  environments: object;
  get(path: string[]): unknown;
  push(scope: object): unknown;
  pop(): unknown;
}

interface Liquid {
  evalValue(expression: string, context: LiquidContext): unknown;
  parseFile(name: string): unknown;
  renderer: { renderTemplates(templates: unknown, context: LiquidContext): unknown };
}

interface NunjucksContext extends FilterContext {
  env?: { getTemplate(name: string): { render(data: object): string } };
}

/** In `sort=title` the word is meant, although the page has a variable of that name. */
const WORD_ARGUMENTS = new Set(["sort", "headers", "columns", "template"]);

const INCLUDE = /\.(?:liquid|njk|html)$/;

/** A report whose rows the host renders. */
interface Pending {
  parts: Row[][];
  finish(parts: string[][]): string;
}

export function addReport({ config, internals }: Project, build: () => Build): void {
  /** The report's HTML, or its rows if it has a row template of the host's. */
  function start(context: FilterContext, given: Arguments, hasOwnRows: boolean): string | Pending {
    const current = build();
    const page = current.currentPage(context);
    const result = current.attempt(context.page?.inputPath, () =>
      run(
        current,
        page ?? fail({ code: "bad-argument", message: "report needs a page." }),
        given,
        hasOwnRows,
      ),
    );
    return result ?? "";
  }

  function renderWith(
    context: FilterContext,
    given: Arguments,
    renderRow: ((row: Row) => unknown) | undefined,
  ): string {
    const report = start(context, given, renderRow !== undefined);
    if (typeof report === "string") return report;
    return report.finish(report.parts.map((rows) => rows.map((row) => String(renderRow?.(row)))));
  }

  if (!internals.isDefined("javascript", "tag", "report")) {
    config.addJavaScriptShortcode(
      "report",
      function (given: Arguments = {}, row?: (item: EleventyItem, info: Row) => string) {
        return renderWith(this, given, row && ((info) => row(info.item, info)));
      },
    );
  }

  if (!internals.isDefined("nunjucks", "tag", "report")) {
    config.addNunjucksShortcode("report", function (this: NunjucksContext, keywords: Arguments | "") {
      const { __keywords: _, ...given } = keywords || {};
      const include = includeOf(given);
      const template = include === undefined ? undefined : this.env?.getTemplate(include);
      return renderWith(
        this,
        given,
        template && ((row) => template.render({ ...this.ctx, ...given, ...row })),
      );
    });
  }

  if (!internals.isDefined("liquid", "tag", "report")) {
    // A Liquid shortcode cannot take named arguments, so this is a tag that reads its own.
    config.addLiquidTag("report", (liquid: Liquid) => ({
      parse(this: { args: unknown }, token: { args: string }) {
        this.args = readArguments(token.args);
      },
      *render(
        this: { args: ReturnType<typeof readArguments> },
        context: LiquidContext,
      ): Generator<unknown, string> {
        const given: Arguments = {};
        for (const { name, value, isQuoted } of this.args) {
          const isVariable = !isQuoted && !WORD_ARGUMENTS.has(name) && /^[a-z_][\w.-]*$/i.test(value);
          given[name] = (isVariable ? yield liquid.evalValue(value, context) : undefined) ?? value;
        }
        const include = includeOf(given);
        const report = start(
          { page: context.get(["page"]) as EleventyPage, context },
          given,
          include !== undefined,
        );
        if (typeof report === "string") return report;
        const template = yield liquid.parseFile(include!);
        const parts: string[][] = [];
        for (const rows of report.parts) {
          parts.push([]);
          for (const row of rows) {
            context.push({ ...given, ...row });
            parts.at(-1)!.push(String(yield liquid.renderer.renderTemplates(template, context)));
            context.pop();
          }
        }
        return report.finish(parts);
      },
    }));
  }
}

function includeOf({ template }: Arguments): string | undefined {
  return typeof template === "string" && INCLUDE.test(template) ? template : undefined;
}

function run(build: Build, page: PageRecord, given: Arguments, hasOwnRows: boolean): string | Pending {
  const index = build.index();
  const report = new HostReport(index.site, page, given);
  if (!hasOwnRows) return holdHtml(build, page, report.html());
  return {
    parts: report.parts(index.itemOf).map((rows) => rows.map(({ item, info }) => ({ item, ...info }))),
    finish: (parts) => holdHtml(build, page, report.join(parts.map((rows) => rows.join("")))),
  };
}
