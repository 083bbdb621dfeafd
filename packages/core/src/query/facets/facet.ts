import { lazy, memoize, remember } from "../../base/memo.ts";
import type { Fold } from "../../base/text.ts";
import { callUser } from "../../base/user-code.ts";
import { type FacetSettings, TITLE_FIELDS } from "../../options/facets.ts";
import { joinName } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import { toText } from "../../values/scalars.ts";
import { headingIdentity } from "../group/group.ts";
import { asHeading, givenLabel, labelOf } from "../group/label.ts";
import type { Key } from "../keys/key.ts";
import type { KeysFor } from "../keys/keys.ts";
import type { PageList } from "../lists/page-list.ts";
import type { Selector } from "../select/selector.ts";
import type { Sorting } from "../sort/sorting.ts";
import { addressOf, asAddress, type Spelling } from "./address.ts";
import { inValueOrder, sortShelves } from "./order.ts";
import {
  gatherUses,
  type Shelf,
  shelve,
  stepsOf,
  type Use,
  type Value,
  valuesOn,
  withAncestors,
} from "./shelves.ts";

export type FacetParts = Pick<
  Records,
  "settings" | "reporter" | "pages" | "census" | "addresses" | "unseen" | "locales"
> & { all: PageList; keysFor: KeysFor; nameKey: Fold; spell: Spelling; selector: Selector; sorting: Sorting };

/** A key whose values each have a page. */
export class Facet {
  readonly settings: FacetSettings;
  readonly #site: FacetParts;
  readonly #paths = new Map<string, string>();
  #isSelecting = false;

  readonly #members = lazy((): PageList => {
    const { selector, all } = this.#site;
    const { pages } = this.settings;
    this.#isSelecting = true;
    try {
      return pages === undefined ? all : selector.select(all, pages);
    } finally {
      this.#isSelecting = false;
    }
  });

  /** A page in whose locale the facet is built, if it is limited to pages that share one. */
  readonly reader = lazy((): PageRecord | undefined => {
    const { locales } = this.#site;
    const [first, ...others] = this.settings.pages === undefined ? [] : this.#members().pages;
    return others.every((page) => locales.of(page) === locales.of(first)) ? first : undefined;
  });

  /** The values in the facet's order. */
  readonly shelves = lazy((): Shelf[] => {
    const site = this.#site;
    const { key } = this;
    const { pages, sort, order, nested } = this.settings;
    const reader = this.reader();
    const list = site.sorting.sort(this.#members(), sort, reader);
    if (pages === undefined) for (const field of key.expects) site.unseen.warnIfHolding(field);
    const valuesOf = (page: PageRecord): Value[] => this.#kept(valuesOn(page, key));
    const shelves = gatherUses(list, valuesOf, (value) => site.nameKey(this.pathOf(value))).map((uses) => {
      const shelf = shelve(list, uses);
      this.#warnOfCollisions(shelf, uses);
      return shelf;
    });
    // A new site may have no value yet, so only a likely slip is worth a warning.
    const { census } = site;
    for (const field of key.expects) if (!census.holds(field) && census.suggest(field)) census.expect(field);
    const byValue = inValueOrder(site, key, shelves, { nested, reader });
    return order === undefined ? byValue : sortShelves(site, key, byValue, order, reader);
  });

  /** The names of the facet's pages, the list of values first, by what their spellings have in common. */
  readonly pages = lazy((): Map<string, { name: string; label: string }> => {
    const { generate = true } = this.settings;
    const pages = [
      ...(generate === true ? [{ name: this.base, label: this.titleOf(undefined) }] : []),
      ...(generate ? this.shelves() : []).map((shelf) => ({
        name: this.nameOf(shelf),
        label: shelf.spelling,
      })),
    ];
    return new Map(pages.map((page) => [this.#site.nameKey(page.name), page]));
  });

  readonly #identityOf = lazy(() => {
    const identityOf = headingIdentity(this.#site, this.#keyFor(undefined), this.#site.census);
    return memoize((text: string) => identityOf(this.#stepsOf(text).join("/").replaceAll("_", " ")));
  });

  readonly #excluded = lazy(() => new Set(this.settings.exclude?.map(String).map(this.#identityOf())));

  constructor(site: FacetParts, settings: FacetSettings) {
    this.#site = site;
    this.settings = settings;
  }

  get key(): Key {
    return this.#keyFor(this.reader());
  }

  get base(): string {
    return this.settings.base;
  }

  /** While its own `pages` is being answered, which may follow the links to facets, every page counts. */
  counts(page: PageRecord): boolean {
    if (this.#isSelecting || this.settings.pages === undefined) return true;
    const { all, selector } = this.#site;
    const id = all.universe.idOf(page);
    if (id !== -1) return this.#members().has(id);
    return selector.select(all.universe.beside([page]).all, this.settings.pages).length > 0;
  }

  excludes({ spelling }: Value): boolean {
    if (isLinkFromRoot(this.#site.settings, this.settings.field, spelling)) return true;
    return this.settings.exclude !== undefined && this.#excluded().has(this.#identityOf()(spelling));
  }

  /** A page's own values, without those that they are nested in. */
  valuesOf(page: PageRecord): Value[] {
    return valuesOn(page, this.#keyFor(page));
  }

  /** The title of a value's page, or else of the list of values. */
  titleOf(shelf: Shelf | undefined): string {
    const { title, indexTitle } = this.settings;
    const value = shelf?.spelling ?? this.#heading;
    const count = (): string => String((shelf?.list ?? this.shelves()).length);
    const fill = (_: string, field: string): string => (/value/i.test(field) ? value : count());
    return (shelf ? title : indexTitle)?.replace(TITLE_FIELDS, fill) ?? value;
  }

  /** A value's address from the base. */
  pathOf({ spelling, exact }: Value): string {
    return remember(this.#paths, spelling, () => {
      const ofKey = this.settings.slug ? undefined : this.#keyFor(undefined).path?.(exact, spelling);
      return ofKey ?? this.#stepsOf(spelling).map(this.#addressOf).join("/");
    });
  }

  /** The name of a value's page. */
  nameOf(value: Value): string {
    return joinName(this.base, this.pathOf(value));
  }

  /** The address of a generated page, or that of the real page which has its name. */
  urlOf(name: string): string {
    return this.#site.pages.named(name)?.url ?? (name === "" ? "/" : `/${name}/`);
  }

  /** The link to that page, with the site's prefix. */
  hrefOf(name: string): string {
    return this.#site.addresses.href(this.urlOf(name));
  }

  /** The values as templates get them. */
  values(): { value: string; url: string; count: number }[] {
    return this.shelves().map((shelf) => ({
      value: shelf.spelling,
      url: this.hrefOf(this.nameOf(shelf)),
      count: shelf.list.length,
    }));
  }

  get #heading(): string {
    const { options } = this.#site.settings;
    const { name, field } = this.settings;
    const { key } = this;
    const isNamedFunction = name !== field && key.field === undefined;
    return (
      givenLabel(options, name) ??
      (isNamedFunction ? (givenLabel(options, field) ?? asHeading(name)) : labelOf(options, key))
    );
  }

  #keyFor(reader: PageRecord | undefined): Key {
    return this.#site.keysFor(reader).get(this.settings.field);
  }

  #stepsOf(spelling: string): string[] {
    return this.settings.nested ? stepsOf(spelling) : [spelling];
  }

  #kept(values: Value[]): Value[] {
    return (this.settings.nested ? values.flatMap(withAncestors) : values).filter(
      (value) => !this.excludes(value),
    );
  }

  readonly #addressOf = (value: string): string => {
    const { name, slug } = this.settings;
    const usual = addressOf(value, this.#site.spell);
    if (!slug) return usual;
    const given = toText(callUser(`slug of the facet ${name}`, { file: `"${value}"` }, () => slug(value)));
    const address = asAddress(given);
    if (address === undefined) {
      const message = `The slug of the facet ${name} gives "${given}" for "${value}", which is no address, so "${usual}" is used.`;
      this.#site.reporter.warn({ code: "bad-option", message });
    }
    return address ?? usual;
  };

  #warnOfCollisions(shelf: Shelf, uses: readonly Use[]): void {
    const { field } = this.settings;
    const identity = this.#identityOf();
    for (const [spelling, id] of new Map(uses.map((use) => [use.spelling, use.id]))) {
      if (identity(spelling) === identity(shelf.spelling)) continue;
      this.#site.reporter.warn({
        ...this.#site.pages.listed[id]!.locateField(field),
        code: "facet-collision",
        message: `The ${field} values "${shelf.spelling}" and "${spelling}" both have the address /${this.nameOf(shelf)}/.`,
        hint: "Hint: they share that page. Spell them alike if they are one value, and further apart if they are two.",
      });
    }
  }
}

/** To ikiwiki, a tag that begins with a slash names a page outside the base. */
export function isLinkFromRoot({ dialect }: FacetParts["settings"], field: string, value: string): boolean {
  return dialect.tagsAreLinks && field === "tags" && value.startsWith("/");
}
