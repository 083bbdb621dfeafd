import { CardfileError } from "../base/diagnostic.ts";
import { lazy, memoize, remember } from "../base/memo.ts";
import { didYouMean, hintAt } from "../base/suggest.ts";
import { compareCodePoints, fold } from "../base/text.ts";
import { isRecord, type Scalar, scalarsOf } from "../values/scalars.ts";
import type { Sense } from "../values/values.ts";
import { type FieldReader, isDateField } from "./fields.ts";
import type { PageRecord } from "./page.ts";
import type { Records } from "./records.ts";

type Parts = Pick<Records, "settings" | "reporter" | "fields">;

/** In these, `no` is Norwegian or Norway, and `ON` is Ontario. */
const CODES = /^(?:lang|language|locale|country|province)$/i;
/** Each hint costs a pass over all keys, and nobody reads more of them than this. */
const MOST_HINTS = 100;
const WORD_BREAK = /[-_ ]|(?<=\p{Ll})(?=\p{Lu})/u;

/** Which fields some pages have, and what kinds of value are in them. */
export class Census {
  readonly pages: readonly PageRecord[];
  /** That of the site's listed pages, which may be this one. */
  readonly ofSite: Census;
  readonly #site: Parts;
  readonly #senses = new Map<string, Sense>();

  /** Whether these pages are judged by themselves, as the site's are and as plain objects are. */
  readonly #isApart = lazy(() => this === this.ofSite || this.pages.every(({ source }) => source.plain));

  constructor(site: Parts, pages: readonly PageRecord[], ofSite?: Census) {
    this.#site = site;
    this.pages = pages;
    this.ofSite = ofSite ?? this;
  }

  /** The census of other pages, such as the plain objects of a list. */
  of(pages: readonly PageRecord[]): Census {
    return new Census(this.#site, pages, this.ofSite);
  }

  /** Whether some page has a value in a field. */
  readonly holds = memoize((field: string): boolean =>
    this.pages.some((page) => this.#site.fields.values(page, field).length > 0),
  );

  /** How the values of a field are read. */
  readonly sense = memoize((field: string): Sense => {
    const { settings, fields } = this.#site;
    return isDateField(field)
      ? settings.values.sense(["date"], ["2024-03-15"])
      : this.senseOf(`field ${fold(field)}`, fields.reader(field), field);
  });

  /** The same for whatever `read` gives, which `id` names. Pages of the site are judged with all the others. */
  senseOf(id: string, read: FieldReader, field = ""): Sense {
    return remember(this.#senses, id, () => {
      const own = this.pages.flatMap((page) => valuesOf(page, read));
      const ofSite = this.#isApart() ? undefined : this.ofSite.senseOf(id, read, field);
      if (ofSite && own.every((value) => ofSite.values.has(value))) return ofSite;
      return this.#site.settings.values.judge([...own, ...(ofSite?.values ?? [])], !CODES.test(field));
    });
  }

  /** The same for a reader that gives one value on every page. */
  senseOfConstant(read: FieldReader): Sense {
    return this.#site.settings.values.judge(this.pages.slice(0, 1).flatMap((page) => valuesOf(page, read)));
  }

  /** The first page on which `read` gives this value. */
  holderOf(value: Scalar, read: FieldReader): PageRecord | undefined {
    return this.pages.find((page) => valuesOf(page, read).includes(value));
  }

  /** Warns of a field that no page has, which is most often a slip. */
  expect(field: string): void {
    // The pages that have this one are often left out of a build.
    if (field === "draft") return;
    if (this.pages.length === 0 || this.holds(field)) return;
    const { reporter } = this.#site;
    if (!this.ofSite.holds(field)) {
      const hint = this.ofSite.suggest(field) ?? hintAt(this.#longerNames(field)[0]);
      reporter.warn({ code: "unknown-field", message: `No page has the field "${field}".`, hint });
    } else if (this.#isApart()) {
      reporter.warn({
        code: "unknown-field",
        message: `No item of this list has the field "${field}".`,
        hint: "Hint: the items are plain objects. To use the fields of pages, give the host's own items.",
      });
    }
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

  /** Whether a field other than those `named` could be the one that is meant. */
  hasLookalike(field: string, named: readonly string[]): boolean {
    const isOther = (name: string): boolean => !named.some((each) => fold(each) === fold(name));
    const others = this.#site.fields.names.filter(isOther);
    return didYouMean(field, others) !== undefined || this.#longerNames(field).some(isOther);
  }

  /** The fields that have this one as a word of their name, as `pubDate` has `date`. */
  readonly #longerNames = memoize((field: string): string[] => {
    const hasWord = (name: string): boolean => name.split(WORD_BREAK).map(fold).includes(fold(field));
    return this.#site.fields.names
      .filter((name) => hasWord(name) && this.holds(name))
      .sort(compareCodePoints);
  });
}

/** A site's own sorter may fail on pages that it is not meant for, which is a fault only if they are in its list. */
function valuesOf(page: PageRecord, read: FieldReader): Scalar[] {
  try {
    return scalarsOf(read(page));
  } catch (error) {
    if (error instanceof CardfileError && error.diagnostics[0]?.code === "user-code") return [];
    throw error;
  }
}
