import { append, lazy, memoize } from "../../base/memo.ts";
import type { Fold } from "../../base/text.ts";
import type { FacetSettings } from "../../options/settings.ts";
import { joinName } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import { textsOf } from "../../values/scalars.ts";
import { headingIdentity } from "../group/group.ts";
import { labelOf } from "../group/label.ts";
import type { Key } from "../keys/key.ts";
import type { KeysFor } from "../keys/keys.ts";
import type { PageList } from "../lists/page-list.ts";
import type { Selector } from "../select/selector.ts";
import type { Sorting } from "../sort/sorting.ts";
import { inValueOrder, type Shelf, shelve, type Use, usesOf } from "./shelves.ts";

export type FacetParts = Pick<
  Records,
  "settings" | "reporter" | "pages" | "census" | "addresses" | "unseen" | "locales"
> & { all: PageList; keysFor: KeysFor; nameKey: Fold; selector: Selector; sorting: Sorting };

/** A key whose values each have a page. */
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

  get key(): Key {
    return this.#site.keysFor().get(this.field);
  }

  /** The heading of the page that lists the values. */
  get title(): string {
    return labelOf(this.#site.settings.options, this.key);
  }

  get base(): string {
    return this.settings.base;
  }

  readonly nameOf = memoize((value: string): string => joinName(this.base, this.#addressOf(value)));

  valuesOf(page: PageRecord): string[] {
    return textsOf(this.key.read(page));
  }

  /** The values in their own order. */
  readonly shelves = lazy((): Shelf[] => {
    const { selector, sorting, all, census, nameKey } = this.#site;
    const { key } = this;
    const { pages, sort } = this.settings;
    const list = sorting.sort(pages === undefined ? all : selector.select(all, pages), sort);
    if (pages === undefined) for (const field of key.expects) this.#site.unseen.warnIfHolding(field);
    const byAddress = new Map<string, Use[]>();
    for (const use of usesOf(list, key)) append(byAddress, nameKey(this.nameOf(use.spelling)), use);
    const shelves = [...byAddress.values()].map((uses): Shelf => {
      const shelf = shelve(list, uses);
      this.#warnOfCollisions(shelf.label, uses);
      return { ...shelf, name: this.nameOf(shelf.label) };
    });
    // A new site may have no value yet, so only a likely slip is worth a warning.
    for (const field of key.expects) if (!census.holds(field) && census.suggest(field)) census.expect(field);
    return inValueOrder(this.#site, key, shelves);
  });

  /** The address of a generated page, or that of the real page which has its name. */
  urlOf(name: string): string {
    return this.#site.pages.named(name)?.url ?? (name === "" ? "/" : `/${name}/`);
  }

  #warnOfCollisions(label: string, uses: readonly Use[]): void {
    const identityOf = headingIdentity(this.#site, this.key, this.#site.census);
    const identity = (text: string): string => identityOf(text.replaceAll("_", " "));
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
