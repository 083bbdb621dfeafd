import { fail } from "../../base/diagnostic.ts";
import { asValue } from "../../query/facets/shelves.ts";
import { totalOf } from "../../query/totals.ts";
import { splitWikilink } from "../../read/markup/wikilink.ts";
import { baseName, nameAsTitle } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import { toText } from "../../values/scalars.ts";
import { applyTemplate, fieldsOf, overridesOf } from "../expand/apply-template.ts";
import type { Expansion } from "../expand/expansion.ts";
import type { Expander } from "../expand/registry.ts";

export const conditional: Expander = (call) => {
  const { site, frame } = call;
  const test = call.spec("test");
  if (!test || !(call.typed.has("then") || call.typed.has("else"))) {
    return fail({ code: "bad-argument", message: "[[!if]] needs test= and then=." });
  }
  call.expectOnly(["test", "then", "else", "all"]);
  const onlyThisPage = call.typed.has("all") && !call.flag("all");
  const holds = onlyThisPage
    ? site.selector.condition(test.spec, test.asking).test(frame.page)
    : site.selector.select(site.listable(), test.spec, test.asking).idAt(0) !== undefined;
  return call.markup(holds ? "then" : "else") ?? "";
};

export const pagecount: Expander = (call) => {
  call.expectOnly(["pages"]);
  return call.expansion.held.hold(String(call.selectListable().length));
};

export const total: Expander = (call) => {
  call.expectOnly(["pages", "of"]);
  return call.expansion.held.hold(toText(totalOf(call.keys, call.select(), call.required("of"))));
};

export const taglink: Expander = (call) => {
  const links = call.words.map((word) => {
    const { text, target } = splitWikilink(word);
    const shown =
      text ??
      (call.site.settings.dialect.linkText === "typed" ? baseName(target) : target.replace(/^\//, ""));
    return tagLink(call.expansion, call.frame.page, target, nameAsTitle(shown));
  });
  return links.join(" ");
};

/** A link to the page of one of a page's tags, or its `text` alone if there is none. */
export function tagLink(expansion: Expansion, page: PageRecord, tag: string, text: string): string {
  const { facets, links, pages, settings } = expansion.site;
  const facet = facets.find("tags", page);
  const name = facet && !tag.startsWith("/") ? `/${facet.nameOf(asValue(nameAsTitle(tag)))}` : tag;
  // As in ikiwiki without `tag_autocreate`, a `tagBase` alone leads only to the pages that are written.
  const isWithheld = facet?.settings.isImplied && settings.options.compat && !pages.resolve(name, page.name);
  return expansion.linkAway(
    isWithheld ? undefined : links.target(name, page)?.href,
    expansion.held.hold(text),
  );
}

/** A template filled from the page's fields, and from any arguments. */
export const ftemplate: Expander = (call) => {
  const { page } = call.frame;
  call.expectNoWords();
  const [overrides, fields] = [overridesOf(call, ["id"]), fieldsOf(call, page)];
  return applyTemplate(
    call,
    call.site.templates.get(call.required("id")),
    page,
    (name, asMarkup) => overrides(name) ?? fields(name, asMarkup),
  );
};

/** A template filled from its arguments alone. */
export const template: Expander = (call) => {
  const { page } = call.frame;
  call.expectNoWords();
  const [overrides, fields] = [overridesOf(call, []), fieldsOf(call, page)];
  const variables = (asked: string): unknown => {
    const name = asked.replace(/^raw_/, "");
    return overrides(name) ?? (["page", "destpage", "basename"].includes(name) ? fields(name) : undefined);
  };
  return applyTemplate(call, call.site.templates.get(call.required("id")), page, variables);
};
