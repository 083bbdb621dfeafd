import { append, lazy, memoize } from "../../base/memo.ts";
import type { FacetSettings } from "../../options/settings.ts";
import type { LinkTarget } from "../../records/links.ts";
import { joinName, nameKey } from "../../records/names.ts";
import type { Catalog } from "../../site/catalog.ts";
import { compareCodePoints, fold, textsOf } from "../../values/scalars.ts";
import { headingIdentity } from "../group/group-key.ts";
import { commonestSpelling } from "../group/label.ts";
import type { PageList } from "../lists/page-list.ts";
import { addressOf } from "./address.ts";

export interface FacetValue {
  value: string;
  /** The link to the value's page, if the field is one of the site's `facets`. */
  url: string | undefined;
  count: number;
}

/** One value of a facet, with its pages in order. */
export interface Shelf {
  label: string;
  /** The page name of its first page. */
  name: string;
  list: PageList;
}

/** One value on one page. */
interface Use {
  id: number;
  spelling: string;
}

export class Facet {
  readonly settings: FacetSettings;
  readonly #site: Catalog;

  constructor(site: Catalog, settings: FacetSettings) {
    this.#site = site;
    this.settings = settings;
  }

  get field(): string {
    return this.settings.field;
  }

  get base(): string {
    return this.settings.base;
  }

  readonly nameOf = memoize((value: string): string =>
    joinName(this.base, addressOf(value, this.#site.settings.dialect.addresses)),
  );

  /** The values in their own order. */
  readonly shelves = lazy((): Shelf[] => {
    const { selector, sorting, all } = this.#site;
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
    if (shelves.length === 0 && !all.universe.holds(this.field) && this.#site.fields.suggest(this.field))
      all.universe.expectField(this.field);
    return inValueOrder(this.#site, this.field, shelves);
  });

  /** The address of a generated page, or that of the real page which has its name. */
  urlOf(name: string): string {
    return this.#site.named(name)?.url ?? (name === "" ? "/" : `/${name}/`);
  }

  #warnOfCollisions(label: string, uses: readonly Use[]): void {
    const identity = (text: string): string => headingIdentity(this.#site, text.replaceAll("_", " "));
    for (const [spelling, id] of new Map(uses.map((use) => [use.spelling, use.id]))) {
      if (identity(spelling) === identity(label)) continue;
      this.#site.reporter.warn({
        ...this.#site.pages[id]!.locateField(this.field),
        code: "facet-collision",
        message: `The ${this.field} values "${label}" and "${spelling}" both have the address /${this.nameOf(label)}/.`,
        hint: "Hint: they share that page. Spell them alike if they are one value, and further apart if they are two.",
      });
    }
  }
}

/** The facets that a site's options name. */
export class Facets {
  readonly all: readonly Facet[];
  readonly #site: Catalog;
  /** These have no addresses, so values that would share one stay apart. */
  readonly #unlisted = memoize((field: string): Shelf[] => {
    this.#site.unseen.warnIfHolding(field);
    const uses = new Map<string, Use[]>();
    for (const use of usesOf(this.#site.all, field))
      append(uses, headingIdentity(this.#site, use.spelling), use);
    return inValueOrder(
      this.#site,
      field,
      [...uses.values()].map((alike) => ({ ...shelve(this.#site.all, alike), name: "" })),
    );
  });
  readonly #titles = lazy(() => {
    const titles = new Map<string, { facet: Facet; name: string; title: string }>();
    for (const facet of this.all) {
      titles.set(nameKey(facet.base), { facet, name: facet.base, title: labelOfField(facet.field) });
      for (const { name, label } of facet.shelves()) titles.set(nameKey(name), { facet, name, title: label });
    }
    return titles;
  });

  constructor(site: Catalog) {
    this.#site = site;
    this.all = site.settings.facets.map((settings) => new Facet(site, settings));
  }

  find(field: string): Facet | undefined {
    return this.all.find((facet) => fold(facet.field) === fold(field));
  }

  /** The values of any field with their counts. */
  values(field: string): FacetValue[] {
    const facet = this.find(field);
    this.#site.all.universe.expectField(field);
    const shelves = facet?.shelves() ?? this.#unlisted(field);
    return shelves.map(({ label, name, list }) => ({
      value: label,
      url: facet && this.#site.href(facet.urlOf(name)),
      count: list.length,
    }));
  }

  /** The generated page with this name. */
  target(name: string): LinkTarget | undefined {
    const key = nameKey(name);
    if (!this.all.some(({ base }) => key.startsWith(nameKey(base)))) return undefined;
    const found = this.#titles().get(key);
    return found && { href: this.#site.href(found.facet.urlOf(found.name)), title: found.title };
  }
}

function usesOf(list: PageList, field: string): Use[] {
  return list
    .map((id) => textsOf(list.universe.pages[id]!.get(field)).map((spelling) => ({ id, spelling })))
    .flat();
}

function shelve(list: PageList, uses: readonly Use[]): Omit<Shelf, "name"> {
  return {
    label: commonestSpelling(uses.map(({ spelling }) => spelling)),
    list: list.with(Uint32Array.from(new Set(uses.map(({ id }) => id)))),
  };
}

function inValueOrder(site: Catalog, field: string, shelves: readonly Shelf[]): Shelf[] {
  const collate = site.sorting.collations[site.fields.holdsDates(field) ? "dates" : "meaning"];
  const ranks = collate(shelves.map(({ label }) => label));
  return [...shelves.keys()]
    .sort((a, b) => ranks[a]! - ranks[b]! || compareCodePoints(shelves[a]!.label, shelves[b]!.label))
    .map((at) => shelves[at]!);
}

export function defaultFacet(field: string): FacetSettings {
  return { field, base: "", pages: undefined, sort: "title", perPage: Infinity, layout: undefined };
}

/** A field's name as a heading: `series.name` gives "Series name". */
export function labelOfField(field: string): string {
  const words = field
    .replace(/[._-]+/g, " ")
    .replace(/(\p{Ll})(\p{Lu})/gu, (_, a: string, b: string) => `${a} ${b.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}
