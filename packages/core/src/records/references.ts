import { fold } from "../base/text.ts";
import { splitWikilink } from "../read/markup/wikilink.ts";
import { isRecord, textsOf } from "../values/scalars.ts";
import type { FieldReader } from "./fields.ts";
import { hintForCollection } from "./mounts.ts";
import { joinName, pageName, parentName } from "./names.ts";
import type { PageRecord } from "./page.ts";
import type { Records } from "./records.ts";

type Parts = Pick<Records, "settings" | "host" | "reporter" | "pages" | "unseen">;

/** The fields whose values name other pages: by the `references` option, because the host says so, or as `"[[page]]"`. */
export class References {
  readonly #site: Parts;
  /** The option's folders, by folded field. */
  readonly #folders: Map<string, string>;
  /** The folded names of all such fields. */
  readonly #fields: Set<string>;

  constructor(site: Parts) {
    const configured = Object.entries(site.settings.options.references ?? {});
    const ofHost = site.pages.all.flatMap(({ source }) => Object.keys(source.references ?? {}));
    this.#site = site;
    this.#folders = new Map(configured.map(([field, folder]) => [fold(field), folder]));
    const linking =
      site.settings.syntax.wikilinks === "obsidian" ? site.pages.all.flatMap(linkingFields) : [];
    this.#fields = new Set([...this.#folders.keys(), ...Array.from(new Set([...ofHost, ...linking]), fold)]);
  }

  has(field: string): boolean {
    return this.#fields.has(fold(field));
  }

  /** The pages that one field names. `onMissing` hears of each name that no page has. */
  pagesIn(page: PageRecord, field: string, onMissing?: (name: string) => void): PageRecord[] {
    const { pages, settings } = this.#site;
    const folder = this.#folderOf(page, fold(field));
    const readsLinks = settings.syntax.wikilinks === "obsidian";
    if (folder === undefined && !readsLinks) return [];
    // A page may give an object in place of a name, and then has those fields itself.
    const values = textsOf([page.get(field)].flat().filter((item) => !isRecord(item)));
    return values.flatMap((value) => {
      const link = readsLinks ? linkIn(value) : undefined;
      if (link === undefined && folder === undefined) return [];
      const name = link ?? pageName(joinName(folder ?? "", value));
      const found =
        link === undefined
          ? (pages.named(name) ?? (value.includes("/") ? pages.named(pageName(value)) : undefined))
          : pages.resolve(link, page.name);
      if (!found) onMissing?.(name);
      return found ?? [];
    });
  }

  /** The names of those pages, each with and without the field's folder. */
  spellingsIn(page: PageRecord, field: string): string[] {
    const given = this.#folderOf(page, fold(field));
    return this.pagesIn(page, field).flatMap(({ name }) => {
      const folder = given === undefined ? parentName(name) : pageName(given);
      return fold(name).startsWith(`${fold(folder)}/`) ? [name, name.slice(folder.length + 1)] : name;
    });
  }

  /** The pages that all of a page's fields name. */
  of(page: PageRecord): PageRecord[] {
    return [...this.#fields].flatMap((field) => this.pagesIn(page, field));
  }

  /** Reads `author.name` from the page that `author` names. */
  reader(key: string): FieldReader | undefined {
    const field = [...this.#fields].find((each) => key.startsWith(`${each}.`));
    if (field === undefined) return undefined;
    const inner = key.slice(field.length + 1);
    return (page) => {
      const values = this.#checked(page, field).flatMap((other) => other.get(inner) ?? []);
      return values.length > 1 ? values : values[0];
    };
  }

  /** Warns of each value of the option's fields that names no page. */
  check(): void {
    for (const field of this.#folders.keys())
      for (const page of this.#site.pages.inOrder) this.#checked(page, field);
  }

  #checked(page: PageRecord, field: string): PageRecord[] {
    const { host, reporter, pages, unseen } = this.#site;
    return this.pagesIn(page, field, (name) => {
      unseen.warnIfNamed([name]);
      const message = `The ${field} names the page "${name}", but there is no such page.`;
      const { code, hint = hintForCollection(host, name) } = pages.missing(name);
      reporter.warn({ code, message, hint, ...page.locateField(field) });
    });
  }

  #folderOf({ source }: PageRecord, key: string): string | undefined {
    return (
      this.#folders.get(key) ??
      Object.entries(source.references ?? {}).find(([own]) => fold(own) === key)?.[1]
    );
  }
}

/** What a value such as `"[[page|text]]"` links to. */
function linkIn(value: string): string | undefined {
  const inner = /^\[\[([^[\]]+)\]\]$/.exec(value.trim())?.[1];
  return inner === undefined ? undefined : splitWikilink(inner, "obsidian").target;
}

function linkingFields({ data }: PageRecord): string[] {
  const isLink = (item: unknown): boolean => typeof item === "string" && linkIn(item) !== undefined;
  return Object.keys(data).filter((key) => [data[key]].flat().some(isLink));
}
