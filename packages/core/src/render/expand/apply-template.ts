import { lazy } from "../../base/memo.ts";
import type { PageRecord } from "../../records/page.ts";
import { type Scalar, scalarsOf, toText } from "../../values/scalars.ts";
import { escapeForScript, escapeUrlPart } from "../fill/escape.ts";
import { Markdown, type Printer, type Template, type Variables } from "../template/compile.ts";
import type { Call } from "./call.ts";
import type { Expansion } from "./expansion.ts";
import { renderApart } from "./html-parts.ts";

const BLOCK_START = /^(?:(?:[-*+]|\d{1,9}[.)]|#{1,6})[ \t]|[>|])/m;
const MAY_BE_MARKDOWN = /[\n*`[\\]|\b_/;

/** Fills a template in, and expands the result as markup of `page`. `ownerOf` says whose field a variable is. */
export function applyTemplate(
  call: Call,
  template: Template,
  page: PageRecord,
  variables: Variables,
  ownerOf = (_variable: string): PageRecord => page,
): string {
  const { expansion, frame } = call;
  expansion.step();
  return expansion.expand(template(variables, printerOf(expansion, ownerOf)), { page, locate: frame.locate });
}

/**
 * Joins what a template gave for each page. Rows may share a line, but not if each begins an item, a table row or
 * a heading: then the template's file has only lost its final line end.
 */
export function joinRows(rows: readonly string[]): string {
  let hasBlocks = false;
  let isMidLine = false;
  let joined = "";
  for (const row of rows.filter(Boolean)) {
    joined += hasBlocks && isMidLine && row.search(BLOCK_START) === 0 ? `\n${row}` : row;
    hasBlocks ||= row.search(BLOCK_START) >= Number(isMidLine);
    isMidLine = !row.endsWith("\n");
  }
  return joined;
}

/** The arguments of a directive other than its `own`, which stand in for fields of the same name. */
export function overridesOf(call: Call, own: readonly string[]): Variables {
  const values = [...call.typed.keys()]
    .filter((name) => !own.includes(name))
    .map((name) => [name, lazy(() => new Markdown(call.markup(name) ?? ""))] as const);
  const byName = new Map(values);
  return (name) => byName.get(name)?.();
}

export function fieldsOf(call: Call, page: PageRecord): Variables {
  const { site, keys } = call;
  // A named key prints in the locale of the page being built.
  const read = (name: string): unknown =>
    keys.named.has(name) ? keys.field(name).read(page) : page.get(name);
  return (name, asMarkup) =>
    (asMarkup ? site.fields.markupReader(name)(page) : read(name)) ??
    (name === "destpage" ? call.expansion.destination.name : undefined);
}

/** The field that a variable reads, in whichever row. */
function ownField(variable: string): string {
  return variable.replace(/^(?:prev|next)_/, "");
}

function printerOf(expansion: Expansion, ownerOf: (variable: string) => PageRecord): Printer {
  const { held, site } = expansion;
  const { listSeparator, valuesAreMarkup, testsSwitches } = site.settings.dialect;
  const rendersApart = site.settings.options.markdown !== undefined;
  const isSwitch = (field: string): boolean => site.census.sense(field).kinds[0] === "switch";
  return {
    step: () => expansion.step(),
    isTrue(value, name) {
      const given = scalarsOf(value instanceof Markdown ? value.text : value);
      const isOff = (item: Scalar): boolean =>
        testsSwitches && /^(?:no|off)$/i.test(String(item)) && isSwitch(ownField(name));
      return given.some((item) => !/^(?:0|false)$/i.test(String(item)) && !isOff(item));
    },
    miss(name) {
      // A template may offer variables that nobody uses, so only a likely slip is worth a warning.
      if (site.census.suggest(name)) site.census.expect(name);
    },
    print(value, { field, escape, asMarkup, opensBlock }) {
      const isMarkdown = value instanceof Markdown;
      if (isMarkdown && escape === "none") {
        if (rendersApart && !field.startsWith("raw_") && MAY_BE_MARKDOWN.test(value.text))
          return renderApart(expansion, value.text);
        // Markdown is not read inside an HTML block unless blank lines set it apart.
        const needsRoom = opensBlock && /[\n*_`[]/.test(value.text);
        return held.holdFinished(needsRoom ? `\n\n${value.text}\n\n` : value.text);
      }
      const text = isMarkdown ? held.plain(value.text) : toText(value, listSeparator);
      if (escape === "url") return held.hold(escapeUrlPart(text));
      if (escape === "js") return held.hold(escapeForScript(text));
      const page = ownerOf(field);
      if (escape === "none" && (asMarkup || valuesAreMarkup) && expansion.trustsField(page, ownField(field)))
        return held.admit(text);
      return isMarkdown ? held.hold(text) : held.hold(text, value, { page, field });
    },
  };
}
