import { fail } from "../../base/diagnostic.ts";
import { memoize } from "../../base/memo.ts";
import { didYouMean } from "../../base/suggest.ts";
import { type Fold, fold, foldIn } from "../../base/text.ts";
import { resolveFacet } from "../../options/facets.ts";
import type { FacetOptions } from "../../options/options.ts";
import type { LinkTarget } from "../../records/links.ts";
import { nameKey } from "../../records/names.ts";
import { PageRecord } from "../../records/page.ts";
import { headingIdentity } from "../group/group.ts";
import { expectFields } from "../keys/checks.ts";
import type { Key } from "../keys/key.ts";
import { slugOf, type Spelling } from "./address.ts";
import { Facet, type FacetParts } from "./facet.ts";
import { inValueOrder } from "./order.ts";
import { gatherUses, type Shelf, shelve, valuesOn } from "./shelves.ts";
import { valueMeant } from "./value-meant.ts";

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

  /** The facet of a name, or else those of the field of that name. */
  readonly #called = memoize((name: string): Facet[] => {
    const having = (setting: "name" | "field"): Facet[] =>
      this.all.filter(({ settings }) => fold(settings[setting]) === fold(name));
    const [named, ofField] = [having("name"), having("field")];
    // Beside `tags` there may be `tagsDe`, for the same field in another language.
    return named.some((facet) => !ofField.includes(facet)) ? named : [...new Set([...named, ...ofField])];
  });

  /** These have no addresses, so values that would share one stay apart. */
  readonly #unlisted = memoize((key: Key): Shelf[] => {
    const { unseen, census, all } = this.#site;
    for (const field of key.expects) unseen.warnIfHolding(field);
    const identityOf = headingIdentity(this.#site, key, census);
    const alike = gatherUses(
      all,
      (page) => valuesOn(page, key),
      ({ spelling }) => identityOf(spelling),
    );
    const shelves = alike.map((uses) => shelve(all, uses));
    return inValueOrder(this.#site, key, shelves, { reader: undefined });
  });

  constructor(site: Omit<FacetParts, "nameKey" | "spell">) {
    const { locale } = site.settings;
    this.spelling = foldIn(locale, slugOf);
    this.nameKey = foldIn(locale, nameKey);
    this.#site = { ...site, nameKey: this.nameKey, spell: (value) => this.spelling(value) };
    this.all = site.settings.facets.map((settings) => new Facet(this.#site, settings));
  }

  /** The facet of a name or a field. Of several, it is the first that counts the page, or else the first of all. */
  find(name: string, page?: PageRecord): Facet | undefined {
    const facets = this.#called(name);
    return (facets.length > 1 && page && facets.find((facet) => facet.counts(page))) || facets[0];
  }

  /** Whether a page's values lead to a facet. Where facets share a field, they lead only to those that count it. */
  leadsTo(page: PageRecord, facet: Facet): boolean {
    return this.#called(facet.settings.field).length < 2 || facet.counts(page);
  }

  /** A facet with some settings changed. It need not be among the site's facets. */
  vary(name: string, changes: Omit<FacetOptions, "layout">): Facet {
    const known = this.all.find(({ settings }) => settings.name === name) ?? this.find(name);
    if (known && Object.keys(changes).length === 0) return known;
    const usual = known?.settings ?? { name, base: name.includes("(") ? slugOf(name) : name.toLowerCase() };
    return new Facet(this.#site, resolveFacet({ ...usual, ...changes, base: changes.base ?? usual.base }));
  }

  /** The values of a facet, or of any key, with their counts. */
  values(name: string, from?: PageRecord): FacetValue[] {
    const facet = this.#meant(name, from);
    const key = facet?.key ?? this.#site.keysFor().get(name);
    expectFields(key, this.#site.census);
    if (facet) return facet.values();
    return this.#unlisted(key).map(({ spelling, list }) => ({
      value: spelling,
      url: undefined,
      count: list.length,
    }));
  }

  /** A value that no page has still gets its link, which is then found to be dead if it is published. */
  urlOf(name: string, given: unknown, from?: PageRecord): string | undefined {
    const facet = this.#meant(name, given instanceof PageRecord ? given : from) ?? this.#refuse(name);
    const value = valueMeant(this.#site, facet, given);
    if (!value || facet.excludes(value)) return undefined;
    const own = facet.nameOf(value);
    return facet.hrefOf(facet.pages().get(this.nameKey(own))?.name ?? own);
  }

  /** The first facet that generates a page of this name. */
  ownerOf(name: string): Facet | undefined {
    const key = this.nameKey(name);
    return this.all.find((facet) => key.startsWith(this.nameKey(facet.base)) && facet.pages().has(key));
  }

  /** The generated page with this name. */
  target(name: string): LinkTarget | undefined {
    const facet = this.ownerOf(name);
    if (!facet) return undefined;
    const page = facet.pages().get(this.nameKey(name))!;
    return { href: facet.hrefOf(page.name), title: page.label };
  }

  /** As `find`, for a template: a facet's own name means just that one, and a field is never a guess. */
  #meant(name: string, from: PageRecord | undefined): Facet | undefined {
    const facets = this.#called(name);
    if (facets.length < 2 || fold(facets[0]!.settings.name) === fold(name)) return facets[0];
    return from && facets.find((facet) => facet.counts(from));
  }

  #refuse(name: string): never {
    const namesOf = (facets: readonly Facet[]): string[] => facets.map(({ settings }) => settings.name);
    const several = namesOf(this.#called(name));
    return fail({
      code: "bad-argument",
      message: `There is no facet "${name}".`,
      hint:
        several.length > 0
          ? `Hint: name one of that field's facets: ${several.join(", ")}.`
          : (didYouMean(name, namesOf(this.all)) ?? "Hint: give the name that it has in the option facets."),
    });
  }
}
