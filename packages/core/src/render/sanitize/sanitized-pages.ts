import { CardfileError, type Diagnostic } from "../../base/diagnostic.ts";
import { lazy, remember } from "../../base/memo.ts";
import type { Queries } from "../../query/queries.ts";
import type { PageRecord } from "../../records/page.ts";

/** Whether the option `sanitize` covers a page. It covers every comment. */
export type IsSanitized = (page: PageRecord) => boolean;

export function sanitizedPages({ settings, selector }: Queries): IsSanitized {
  const { sanitize } = settings.options;
  if (sanitize === undefined) return () => false;
  const condition = lazy(() => selector.condition(sanitize, {}));
  const known = new WeakMap<PageRecord, boolean>();
  return ({ original }) =>
    remember(known, original, (page) => {
      // The spec may read a field that holds the page's own HTML.
      known.set(page, true);
      return page.isComment || condition().test(page);
    });
}

/** Throws at once, and not at the end of the build, by when such a page would have run. */
export function refuseUnsanitizable(pages: readonly PageRecord[], isSanitized: IsSanitized): void {
  const faults = pages
    .filter((page) => isSanitized(page) && page.source.renderedBy !== undefined)
    .map(({ file, name, source }): Diagnostic => ({
      file,
      line: 1,
      level: "error",
      count: 1,
      code: "unsafe-page",
      message: `The option "sanitize" matches this page, but ${source.renderedBy} would run it, so it cannot be made safe.`,
      hint: `Hint: if the page is yours, put brackets around the spec in sanitize and add "and !${name}". If not, make it a .mdwn file.`,
    }));
  if (faults.length > 0) throw new CardfileError(faults);
}
