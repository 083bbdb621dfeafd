import { fail } from "../base/diagnostic.ts";
import { enforce } from "../base/limits.ts";
import { remember } from "../base/memo.ts";
import { didYouMean } from "../base/suggest.ts";
import { type FieldReference, replaceFields } from "../read/markup/field-syntax.ts";
import type { Placeholders } from "../read/markup/placeholders.ts";
import type { Calendar } from "../values/calendar.ts";
import { textsOf, toText } from "../values/scalars.ts";
import { CycleGuard } from "./cycle-guard.ts";
import type { PageRecord } from "./page.ts";
import type { Records } from "./records.ts";

/** The page that markup is written in, and the page being built. */
export interface Viewpoint {
  page: PageRecord;
  destination: PageRecord;
  /** The values that stand in the markup as placeholders. */
  held?: Placeholders;
}

export interface FieldValue {
  /** `undefined` if the field is missing. */
  value: unknown;
  /** The value as it prints; for a missing one, the field's name. */
  text: string;
  isMarkup: boolean;
  /** The page that holds the value. */
  owner: PageRecord | undefined;
}

type Parts = Pick<Records, "settings" | "reporter" | "fields" | "pages" | "census" | "locales">;

const MODIFIERS = ["default", "date", "markup"];

/** Says what each `{{$field}}` stands for, in markup and inside other fields' values. */
export class Interpolator {
  readonly #site: Parts;
  /** Kept, because a field that names another twice would otherwise double the work at each level. */
  readonly #filled = new WeakMap<PageRecord, Map<string, string>>();
  readonly #guard = new CycleGuard();

  constructor(site: Parts) {
    this.#site = site;
  }

  /**
   * What one `{{$field}}` stands for, with its modifiers applied. A caller that `expandsMarkup` gets such a value
   * with the fields in it still to be filled in.
   */
  evaluate(typed: FieldReference, viewpoint: Viewpoint, expandsMarkup = false): FieldValue {
    const reference = this.#withInnerValues(typed, viewpoint);
    const { settings, reporter, fields, pages, census, locales } = this.#site;
    const { dialect } = settings;
    const { calendar } = locales.of(viewpoint.destination);
    const from = reference.ofDestination ? viewpoint.destination : viewpoint.page;
    const owner = reference.page === undefined ? from : pages.resolve(reference.page, from.name);
    const field = reference.field.replace(/-html$/i, "");
    const asksMarkup = field !== reference.field || reference.modifiers.some(({ name }) => name === "markup");
    const isMarkup = asksMarkup || dialect.valuesAreMarkup;
    let value = owner && (asksMarkup && expandsMarkup ? fields.markupReader(field)(owner) : owner.get(field));

    for (const { name, argument } of reference.modifiers) {
      if (name === "default") value ??= argument ?? "";
      else if (name === "date")
        value &&= textsOf(value).map((text) => formatDate(calendar, text, field, argument));
      else if (name !== "markup") {
        const hint = didYouMean(name, MODIFIERS) ?? `Hint: the modifiers are ${MODIFIERS.join(", ")}.`;
        fail({ code: "unknown-modifier", message: `There is no modifier "${name}".`, hint });
      }
    }

    if (value !== undefined) return { value, text: toText(value, dialect.listSeparator), isMarkup, owner };
    reporter.warn(
      owner
        ? {
            code: "missing-field",
            message: `The field "${field}" has no value here.`,
            hint: census.suggest(field) ?? `Hint: give a fallback with {{$${field}|default:"none"}}.`,
          }
        : pages.missing(reference.page ?? ""),
    );
    return { value, text: field, isMarkup: false, owner };
  }

  /** A text of a page with its fields filled in, unescaped. */
  plain(text: string, page: PageRecord): string {
    return replaceFields(text, (reference) => this.evaluate(reference, { page, destination: page }).text);
  }

  /** The same for the value of the field `key`, which must not lead back to itself. */
  fill(text: string, page: PageRecord, key: string): string {
    const ofPage = remember(this.#filled, page, () => new Map<string, string>());
    return remember(ofPage, text, () =>
      this.#site.reporter.at(
        () => page.locateField(key),
        () => this.#guard.reading(page, key, () => this.#replace(text, page)),
      ),
    );
  }

  /** A page or a field may be named by another field, as in `{{$people/{{$author}}#name}}`. */
  #withInnerValues(reference: FieldReference, viewpoint: Viewpoint): FieldReference {
    const plain = (text: string): string => viewpoint.held?.plain(text) ?? text;
    const filled = (text: string): string =>
      plain(replaceFields(text, (inner) => this.evaluate(inner, viewpoint).text));
    return {
      ofDestination: reference.ofDestination,
      page: reference.page && filled(reference.page),
      field: filled(reference.field),
      modifiers: reference.modifiers.map(({ name, argument }) => ({
        name,
        argument: argument && plain(argument),
      })),
    };
  }

  #replace(text: string, page: PageRecord): string {
    let length = 0;
    return replaceFields(text, (reference) => {
      const inner = this.evaluate(reference, { page, destination: page }).text;
      enforce("fieldLength", (length += inner.length));
      return inner;
    });
  }
}

function formatDate(calendar: Calendar, text: string, field: string, format: string | undefined): string {
  const span = calendar.demand(text, `The ${field}`);
  if (format === undefined) return calendar.inWords(span);
  // The formats of strftime and Moment would print as they were typed.
  if (/%[a-z]|YY/i.test(format.replace(/'[^']*'|y/g, ""))) {
    fail({
      code: "bad-argument",
      message: `"${format}" is not a date format.`,
      hint: 'Hint: use Luxon\'s tokens, as in "yyyy-MM-dd" or "d MMMM yyyy".',
    });
  }
  return calendar.at(span.start).toFormat(format);
}
