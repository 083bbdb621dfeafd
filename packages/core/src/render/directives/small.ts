import { fail } from "../../base/diagnostic.ts";
import { asValue } from "../../query/facets/shelves.ts";
import { totalOf } from "../../query/totals.ts";
import { splitWikilink } from "../../read/markup/wikilink.ts";
import { nameAsTitle } from "../../records/names.ts";
import { toText } from "../../values/scalars.ts";
import { applyTemplate, fieldsOf, overridesOf } from "../expand/apply-template.ts";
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
    : site.selector.select(site.all, test.spec, test.asking).idAt(0) !== undefined;
  return call.markup(holds ? "then" : "else") ?? "";
};

export const pagecount: Expander = (call) => {
  call.expectOnly(["pages"]);
  return call.expansion.held.hold(String(call.select().length));
};

export const total: Expander = (call) => {
  call.expectOnly(["pages", "of"]);
  return call.expansion.held.hold(toText(totalOf(call.keys, call.select(), call.required("of"))));
};

export const taglink: Expander = (call) => {
  const { site, expansion, frame } = call;
  const links = call.words.map((word) => {
    const { text, target } = splitWikilink(word);
    const tag = nameAsTitle(target);
    const facet = site.facets.find("tags", frame.page);
    const found = site.links.target(
      facet && !tag.startsWith("/") ? `/${facet.nameOf(asValue(tag))}` : target,
      frame.page,
    );
    return expansion.link(found?.href, expansion.held.hold(nameAsTitle(text ?? target)));
  });
  return links.join(" ");
};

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
