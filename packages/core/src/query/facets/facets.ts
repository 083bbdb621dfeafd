import { append, lazy, memoize } from "../../base/memo.ts";
import { type Fold, fold, foldIn } from "../../base/text.ts";
import type { FacetOptions } from "../../options/options.ts";
import type { FacetSettings } from "../../options/settings.ts";
import type { LinkTarget } from "../../records/links.ts";
import { nameKey } from "../../records/names.ts";
import { headingIdentity } from "../group/group.ts";
import { expectFields } from "../keys/checks.ts";
import type { Key } from "../keys/key.ts";
import { addressOf, slugOf, type Spelling } from "./address.ts";
import { Facet, type FacetParts } from "./facet.ts";
import { inValueOrder, type Shelf, shelve, type Use, usesOf } from "./shelves.ts";

export interface FacetValue {
  value: string;
  /** The link to the value's page, if the field is one of the site's `facets`. */
  url: string | undefined;
  count: number;
}

/** The facets that a site's options name. */
export class Facets {
  readonly all: readonly Facet[];
  /** An upper layer may replace it, before any address is asked for. */
  spelling: Spelling;
  /** What the spellings of one page's name have in common, in the site's locale. */
  readonly nameKey: Fold;
  readonly #site: FacetParts;
  /** These have no addresses, so values that would share one stay apart. */
  readonly #unlisted = memoize((key: Key): Shelf[] => {
    for (const field of key.expects) this.#site.unseen.warnIfHolding(field);
    const identityOf = headingIdentity(this.#site, key, this.#site.census);
    const uses = new Map<string, Use[]>();
    for (const use of usesOf(this.#site.all, key)) append(uses, identityOf(use.spelling), use);
    return inValueOrder(
      this.#site,
      key,
      [...uses.values()].map((alike) => ({ ...shelve(this.#site.all, alike), name: "" })),
    );
  });
  readonly #titles = lazy(() => {
    const titles = new Map<string, { facet: Facet; name: string; title: string }>();
    for (const facet of this.all) {
      titles.set(this.nameKey(facet.base), { facet, name: facet.base, title: facet.title });
      for (const { name, label } of facet.shelves())
        titles.set(this.nameKey(name), { facet, name, title: label });
    }
    return titles;
  });

  constructor(site: Omit<FacetParts, "nameKey">) {
    const { locale } = site.settings;
    this.spelling = foldIn(locale, slugOf);
    this.nameKey = foldIn(locale, nameKey);
    this.#site = { ...site, nameKey: this.nameKey };
    this.all = site.settings.facets.map((settings) => this.#facetWith(settings));
  }

  find(field: string): Facet | undefined {
    return this.all.find((facet) => fold(facet.field) === fold(field));
  }

  /** The facet of a field with some settings changed. The field need not be among the site's facets. */
  vary(field: string, changes: Omit<FacetOptions, "layout">): Facet {
    const known = this.all.find((facet) => facet.field === field) ?? this.find(field);
    if (known && Object.keys(changes).length === 0) return known;
    const usual = known?.settings ?? {
      field,
      base: field.includes("(") ? slugOf(field) : field.toLowerCase(),
      pages: undefined,
      sort: "title",
      perPage: Infinity,
      layout: undefined,
    };
    const base = (changes.base ?? usual.base).split("/").filter(Boolean).join("/");
    return this.#facetWith({ ...usual, ...changes, base });
  }

  /** The values of any key with their counts. */
  values(field: string): FacetValue[] {
    const facet = this.find(field);
    const key = this.#site.keysFor().get(field);
    expectFields(key, this.#site.census);
    const shelves = facet?.shelves() ?? this.#unlisted(key);
    return shelves.map(({ label, name, list }) => ({
      value: label,
      url: facet && this.#site.addresses.href(facet.urlOf(name)),
      count: list.length,
    }));
  }

  /** The generated page with this name. */
  target(name: string): LinkTarget | undefined {
    const key = this.nameKey(name);
    if (!this.all.some(({ base }) => key.startsWith(this.nameKey(base)))) return undefined;
    const found = this.#titles().get(key);
    return found && { href: this.#site.addresses.href(found.facet.urlOf(found.name)), title: found.title };
  }

  #facetWith(settings: FacetSettings): Facet {
    return new Facet(this.#site, settings, (value) => addressOf(value, this.spelling));
  }
}
