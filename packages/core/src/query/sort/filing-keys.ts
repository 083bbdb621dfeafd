import type { FieldReader, Fields } from "../../records/fields.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import { numberIn } from "../../values/meaning.ts";
import { textsOf, toText } from "../../values/scalars.ts";
import type { ValueKey } from "./sorters.ts";

type Parts = Pick<Records, "fields" | "filing">;

/** Reads `Xsort` where a page has it, and else what `otherwise` gives. */
export function filedAs(fields: Fields, field: string, otherwise: FieldReader): FieldReader {
  const readSortAs = fields.reader(`${field}sort`);
  return (page) => readSortAs(page) ?? otherwise(page);
}

/** A field in filing order: as a title, by its significant words, or as a person's name. */
export function filingKey(site: Parts, field: string, form: "title" | "significant" | "name"): ValueKey {
  const read = site.fields.reader(field);
  const readOffset = site.fields.reader(`${field}offset`);
  const readLanguage = languageReader(site);

  const filed: FieldReader = (page) => {
    const offset = readOffset(page);
    const skipped = offset === undefined ? -1 : (numberIn(toText(offset)) ?? -1);
    const language = readLanguage(page);
    const file = (text: string): string =>
      skipped < 0
        ? site.filing[form](text, language)
        : Array.from(text).slice(skipped).join("").trim() || text;
    const value = read(page);
    return typeof value === "string" ? file(value) : textsOf(value).map(file);
  };
  return { field, collation: form === "name" ? "name" : "title", read: filedAs(site.fields, field, filed) };
}

/** The human language that a page's `lang` or `language` names, if either does. */
function languageReader(site: Parts): (page: PageRecord) => string | undefined {
  const [readLang, readLanguage] = [site.fields.reader("lang"), site.fields.reader("language")];
  const named = (value: unknown): string | undefined =>
    value === undefined ? undefined : site.filing.language(textsOf(value)[0] ?? "");
  return (page) => named(readLang(page)) ?? named(readLanguage(page));
}
