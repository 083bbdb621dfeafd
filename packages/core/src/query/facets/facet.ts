import { append, lazy, memoize } from "../../base/memo.ts";
import type { FacetSettings } from "../../options/settings.ts";
import { joinName, nameKey } from "../../records/names.ts";
import type { Records } from "../../records/records.ts";
import { headingIdentity } from "../group/group-key.ts";
import type { PageList } from "../lists/page-list.ts";
import type { Selector } from "../select/selector.ts";
import type { Sorting } from "../sort/sorting.ts";
import { inValueOrder, type Shelf, shelve, type Use, usesOf } from "./shelves.ts";

export type FacetParts = Pick<
  Records,
  "settings" | "reporter" | "pages" | "census" | "addresses" | "unseen"
> & { all: PageList; selector: Selector; sorting: Sorting };

/** A field whose values each have a page. */
export class Facet {
  readonly settings: FacetSettings;
  readonly #site: FacetParts;
  readonly #addressOf: (value: string) => string;

  constructor(site: FacetParts, settings: FacetSettings, addressOf: (value: string) => string) {
    this.#addressOf = addressOf;
    this.#site = site;
    this.settings = settings;
  }

  get field(): string {
    return this.settings.field;
  }

  get base(): string {
    return this.settings.base;
  }

  readonly nameOf = memoize((value: string): string => joinName(this.base, this.#addressOf(value)));

  /** The values in their own order. */
  readonly shelves = lazy((): Shelf[] => {
    const { selector, sorting, all, census } = this.#site;
    const { pages, sort } = this.settings;
    const list = sorting.sort(pages === undefined ? all : selector.select(all, pages), sort);
    if (pages === undefined) this.#site.unseen.warnIfHolding(this.field);
    const byAddress = new Map<string, Use[]>();
    for (const use of usesOf(list, this.field)) append(byAddress, nameKey(this.nameOf(use.spelling)), use);
    const shelves = [...byAddress.values()].map((uses): Shelf => {
      const shelf = shelve(list, uses);
      this.#warnOfCollisions(shelf.label, uses);
      return { ...shelf, name: this.nameOf(shelf.label) };
    });
    // A new site may have no value yet, so only a likely slip is worth a warning.
    if (shelves.length === 0 && !census.holds(this.field) && census.suggest(this.field))
      census.expect(this.field);
    return inValueOrder(this.#site, this.field, shelves);
  });

  /** The address of a generated page, or that of the real page which has its name. */
  urlOf(name: string): string {
    return this.#site.pages.named(name)?.url ?? (name === "" ? "/" : `/${name}/`);
  }

  #warnOfCollisions(label: string, uses: readonly Use[]): void {
    const identity = (text: string): string =>
      headingIdentity(this.#site.settings.calendar, text.replaceAll("_", " "));
    for (const [spelling, id] of new Map(uses.map((use) => [use.spelling, use.id]))) {
      if (identity(spelling) === identity(label)) continue;
      this.#site.reporter.warn({
        ...this.#site.pages.listed[id]!.locateField(this.field),
        code: "facet-collision",
        message: `The ${this.field} values "${label}" and "${spelling}" both have the address /${this.nameOf(label)}/.`,
        hint: "Hint: they share that page. Spell them alike if they are one value, and further apart if they are two.",
      });
    }
  }
}
