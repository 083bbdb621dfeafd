import { fold } from "../../base/text.ts";
import { callUser } from "../../base/user-code.ts";
import type { Directive } from "../../options/extensions.ts";
import { runQuery } from "../../query/run-query.ts";
import { hasPlaceholder } from "../../read/markup/placeholders.ts";
import { PageRecord } from "../../records/page.ts";
import { toText } from "../../values/scalars.ts";
import type { Expander } from "../expand/registry.ts";

/** One of the site's own directives, which is given a small and stable part of its call. */
export function ownDirective(name: string, directive: Directive): Expander {
  return (call) => {
    const { expansion, frame, site } = call;
    const result = callUser(`directive "${name}"`, frame.page, () =>
      directive({
        page: frame.page,
        destination: expansion.destination,
        args: Object.fromEntries(
          [...call.typed].map(([key, typed]) => [key, expansion.holdFields(typed, frame)]),
        ),
        words: call.words,
        get: (key) => call.text(fold(key)),
        text: (value) => expansion.held.hold(toText(value, site.settings.dialect.listSeparator), value),
        link: (page) => (page instanceof PageRecord ? expansion.linkTo(page) : ""),
        query({ pages, ...rest }) {
          const held = pages && hasPlaceholder(pages) ? expansion.held.asSpec(pages) : undefined;
          return runQuery(site, {
            ...rest,
            pages: held?.spec ?? pages,
            args: held?.args ?? rest.args,
            from: frame.page,
          }).pages;
        },
      }),
    );
    return expansion.expand(toText(result), frame);
  };
}
