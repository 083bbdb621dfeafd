import { fold } from "../../base/text.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Pages } from "../../records/pages.ts";
import type { Expander } from "../expand/registry.ts";
import { escapeUrlPart } from "../fill/escape.ts";
import { isDangerousUrl } from "../fill/link.ts";
import { useOf } from "./own.ts";

/** Where it is defined, a shortcut shows what it stands for. */
export const shortcut: Expander = (call) => {
  const { held } = call.expansion;
  return `shortcut **${held.hold(call.required("name"))}** points to *${held.hold(call.required("url"))}*`;
};

/** The directives that `[[!shortcut name=... url=...]]` defines, on any page. */
export function shortcutsOf(pages: Pages): Map<string, Expander> {
  const shortcuts = new Map<string, Expander>();
  for (const page of pages.inOrder.filter(({ body }) => /\[\[!?shortcut\s/i.test(body))) {
    for (const { args } of page.directives("shortcut").map(useOf))
      if (args.name && args.url) shortcuts.set(fold(args.name), linkMaker(page, args.url, args.desc));
  }
  return shortcuts;
}

/** In the address, `%s` is the text encoded, `%S` the text as it is, and `%W` the text as Wikipedia writes it. */
function linkMaker(page: PageRecord, address: string, description: string | undefined): Expander {
  return (call) => {
    const text = call.words.join(" ");
    const forms: Record<string, string> = {
      s: escapeUrlPart(text),
      S: text.replace(/[\s"<>|]/g, encodeURIComponent),
      W: escapeUrlPart(text.replaceAll(" ", "_")).replaceAll("%2F", "/").replaceAll("%23", "#"),
    };
    const href = address.replace(/%([sSW])/g, (_, form: string) => forms[form] ?? "");
    const { expansion, site } = call;
    const words = site.settings.dialect.linkText === "typed" ? text.replaceAll("_", " ") : text;
    // A description is its author's markup, and the words that go into it are text.
    const usual =
      description === undefined || expansion.trusts(page)
        ? description
        : description
            .split("%s")
            .map((part) => expansion.held.hold(part))
            .join("%s");
    const shown = (call.markup("desc") ?? usual)?.replaceAll("%s", () => expansion.held.hold(words));
    return expansion.link(
      isDangerousUrl(href) ? undefined : href,
      shown ?? expansion.held.hold(text.replaceAll("_", " ")),
    );
  };
}
