import { fail } from "../../base/diagnostic.ts";
import { fold } from "../../base/text.ts";
import { callUser } from "../../base/user-code.ts";
import type { Directive, DirectiveCall, DirectiveUse } from "../../options/extensions.ts";
import { pageFor, runQuery } from "../../query/run-query.ts";
import { hasPlaceholder } from "../../read/markup/placeholders.ts";
import type { DirectiveMarkup } from "../../read/markup/scanner.ts";
import { splitWikilink } from "../../read/markup/wikilink.ts";
import { encodePath } from "../../records/names.ts";
import { PageRecord } from "../../records/page.ts";
import { toText } from "../../values/scalars.ts";
import type { Call } from "../expand/call.ts";
import { htmlBlock, renderApart } from "../expand/html-parts.ts";
import type { Expander } from "../expand/registry.ts";

/** A directive that is written against the public interface, as a site's own are. */
export function ownDirective(name: string, directive: Directive): Expander {
  return (call) => {
    const result = callUser(`directive "${name}"`, call.frame.page, () => directive(publicCall(call)));
    return call.expansion.expand(toText(result), call.frame);
  };
}

/** The small and stable part of a call. */
function publicCall(call: Call): DirectiveCall {
  const { expansion, frame, site } = call;
  const { held, destination } = expansion;
  const { page } = frame;
  // The result is read for markup again, and a field that was escaped must stay so.
  const markupOf = (typed: string): string =>
    expansion.holdFields(
      typed.replace(/\\(\{\{\+?\$)/g, (_, opening: string) => held.hold(opening)),
      frame,
    );
  const href = (name: string): string | undefined => {
    const { target, anchor } = splitWikilink(held.plain(name));
    const found = site.links.target(target, page)?.href ?? site.addresses.hrefOfFile(target, page);
    return found && anchor !== undefined ? `${found}#${encodePath(anchor)}` : found;
  };
  return {
    page,
    destination,
    locale: site.locales.of(destination).tag,
    args: Object.fromEntries([...call.typed].map(([key, typed]) => [key, markupOf(typed)])),
    words: call.words,
    get: (key) => call.text(fold(key)),
    flag: (key) => call.flag(fold(key)),
    uses: (...names) => page.directives(...names).map(useOf),

    query({ pages, files, ...rest }) {
      const spec = pages && hasPlaceholder(pages) ? held.asSpec(pages) : undefined;
      const query = { ...rest, pages: spec?.spec ?? pages, args: spec?.args ?? rest.args, from: page };
      return runQuery(site, query, files ? site.listable() : site.all).pages;
    },
    field: (other, key) => call.keys.get(key).read(pageFor(site.pages, other)),
    href,
    read(name) {
      const [file] = [...site.pages.namesFor(held.plain(name), page.name)].flatMap(
        (each) => site.files.named(each) ?? [],
      );
      return file && site.host.readFile?.(file);
    },

    text: (value) => held.hold(toText(value, site.settings.dialect.listSeparator), value),
    link(target, given) {
      // In `pages.map(call.link)` that is an index.
      const content = typeof given === "string" ? given : undefined;
      if (typeof target === "string")
        return expansion.linkAway(
          href(target),
          content ?? held.hold(site.links.target(target, page)?.title ?? target),
        );
      if (!(target instanceof PageRecord)) return "";
      return content === undefined
        ? expansion.linkTo(target)
        : expansion.linkAway(site.addresses.hrefOf(target), content);
    },
    markdown: (markup) => renderApart(expansion, expansion.expand(markup, frame)),
    html: (markup) => htmlBlock(expansion, expansion.expand(markup, frame)),
    after: (change) =>
      void expansion.changes.push((markdown) =>
        toText(callUser(`directive "${call.name}"`, page, () => change(markdown))),
      ),

    warn: (message) => site.reporter.warn({ code: "bad-argument", message }),
    fail: (message) => fail({ code: "bad-argument", message }),
  };
}

export function useOf({ name, args }: DirectiveMarkup): DirectiveUse {
  return {
    name,
    args: Object.fromEntries(
      args.flatMap((arg) => (arg.name === undefined ? [] : [[fold(arg.name), arg.value]])),
    ),
    words: args.filter((arg) => arg.name === undefined).map(({ value }) => value),
  };
}
