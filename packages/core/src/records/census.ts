import { memoize } from "../base/memo.ts";
import { didYouMean } from "../base/suggest.ts";
import { fold } from "../base/text.ts";
import type { Calendar } from "../values/calendar.ts";
import { numberIn } from "../values/meaning.ts";
import { isRecord, type Scalar } from "../values/scalars.ts";
import { DATE_FIELDS } from "./fields.ts";
import type { PageRecord } from "./page.ts";
import type { Records } from "./records.ts";

type Kind = "any" | "switch" | "date";
type Parts = Pick<Records, "settings" | "reporter" | "fields">;

const KINDS: Record<Kind, (value: Scalar, calendar: Calendar) => boolean> = {
  any: () => true,
  switch: (value) => value === "true" || value === "false",
  date: (value, calendar) => numberIn(value) === undefined && calendar.span(String(value)) !== undefined,
};
/** Each hint costs a pass over all keys, and nobody reads more of them than this. */
const MOST_HINTS = 100;

/** Which fields some pages have, and what kinds of value are in them. */
export class Census {
  readonly pages: readonly PageRecord[];
  /** That of the site's listed pages, which may be this one. */
  readonly ofSite: Census;
  readonly #site: Parts;
  readonly #holds = memoize((kind: Kind) => {
    const { fields, settings } = this.#site;
    const isOfKind = (value: Scalar): boolean => KINDS[kind](value, settings.calendar);
    return memoize((field: string) => this.pages.some((page) => fields.values(page, field).some(isOfKind)));
  });

  constructor(site: Parts, pages: readonly PageRecord[], ofSite?: Census) {
    this.#site = site;
    this.pages = pages;
    this.ofSite = ofSite ?? this;
  }

  /** The census of other pages, such as the plain objects of a list. */
  of(pages: readonly PageRecord[]): Census {
    return new Census(this.#site, pages, this.ofSite);
  }

  /** Whether some page has a value of this kind in a field. */
  holds(field: string, kind: Kind = "any"): boolean {
    return this.#holds(kind)(field);
  }

  /** Whether a field is one of dates, so that a bare `1965` in it is a year. */
  holdsDates(field: string): boolean {
    return DATE_FIELDS.includes(fold(field)) || this.holds(field, "date");
  }

  /** Warns of a field that no page has, which is most often a slip. */
  expect(field: string): void {
    // The pages that have this one are often left out of a build.
    if (field === "draft") return;
    if (this.pages.length === 0 || this.holds(field) || this.ofSite.holds(field)) return;
    const hint = this.ofSite.suggest(field);
    this.#site.reporter.warn({ code: "unknown-field", message: `No page has the field "${field}".`, hint });
  }

  /** A hint for a field that nothing has. */
  readonly suggest = memoize((field: string): string | undefined => {
    const { reporter, fields } = this.#site;
    if (reporter.size > MOST_HINTS) return undefined;
    const [head = "", ...path] = field.split(".");
    const { names } = fields;
    if (path.length > 0) {
      const inner = this.pages.flatMap((page) => [fields.read(page, head)].flat().filter(isRecord));
      names.push(...new Set(inner.flatMap(Object.keys).map((key) => `${head}.${key}`)));
    }
    const others = names.filter((name) => fold(name) !== fold(field));
    return didYouMean(field, others);
  });
}
