import { lazy, memoize } from "../../base/memo.ts";
import { didYouMean } from "../../base/suggest.ts";
import { callUser } from "../../base/user-code.ts";
import type { Directive } from "../../options/options.ts";
import { runQuery } from "../../query/run-query.ts";
import { PageRecord } from "../../records/page.ts";
import type { Catalog } from "../../site/catalog.ts";
import { fold, toText } from "../../values/scalars.ts";
import { inline } from "../directives/inline.ts";
import { map } from "../directives/map.ts";
import { report } from "../directives/report.ts";
import { shortcut, shortcutsOf } from "../directives/shortcut.ts";
import { conditional, ftemplate, pagecount, taglink, template } from "../directives/small.ts";
import type { Call } from "./call.ts";

/** Gives Markdown with placeholders, which is not read for markup again. */
export type Expander = (call: Call) => string;

/** These were read when the page was scanned, and show nothing. */
const nothing: Expander = () => "";

const BUILT_IN: Record<string, Expander> = {
  meta: nothing,
  ymlfront: nothing,
  tag: nothing,
  templatebody: nothing,
  taglink,
  report,
  ftemplate,
  template,
  inline,
  map,
  if: conditional,
  pagecount,
  shortcut,
};

/** The directives of a site: its own, the built-in ones, then those that `[[!shortcut]]` defines. */
export class Directives {
  readonly #site: Catalog;
  readonly #byName: Map<string, Expander>;
  readonly #shortcuts = lazy(() => shortcutsOf(this.#site));
  readonly #hint = memoize((name: string) => didYouMean(name, this.#byName.keys()));

  constructor(site: Catalog) {
    const own = Object.entries(site.settings.options.directives ?? {});
    this.#site = site;
    this.#byName = new Map([
      ...Object.entries(BUILT_IN),
      ...own.map(([name, directive]) => [fold(name), ownDirective(name, directive)] as const),
    ]);
  }

  find(name: string): Expander | undefined {
    return this.#byName.get(name) ?? this.#shortcuts().get(name);
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  warnOfUnknown(name: string): void {
    this.#site.reporter.warn({
      code: "unknown-directive",
      message: `There is no directive [[!${name}]], so it stays as typed.`,
      hint: this.#hint(name),
    });
  }
}

function ownDirective(name: string, directive: Directive): Expander {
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
          const held = pages?.includes("\uFDD0") ? expansion.held.asSpec(pages) : undefined;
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
