import { fail } from "../base/diagnostic.ts";
import { lazy } from "../base/memo.ts";
import type { Records } from "./records.ts";

type Parts = Pick<Records, "settings" | "host">;

const MOMENT = /^(now|today)(?![\p{L}\d])(.*)$/isu;
const OFFSET = /^\s*([+\-−–])\s*(-?\d{1,4})\s*(day|week|month|year)s?$/i;

/** Whether a text begins with `now` or `today`. If it must be `whole`, only an offset may follow. */
export function namesClock(text: string, whole: boolean): boolean {
  const rest = MOMENT.exec(text)?.[2];
  return rest !== undefined && (!whole || rest === "" || OFFSET.test(rest));
}

/** The time of one build. It tells the host how long what was read from it stays true. */
export class Clock {
  readonly #site: Parts;
  #expiry = Infinity;
  readonly #fixed = lazy((): number | undefined => {
    const { options, calendar } = this.#site.settings;
    if (options.now instanceof Date) return options.now.getTime();
    return options.now === undefined
      ? sourceDateEpoch()
      : calendar.demand(options.now, "The option now").start;
  });
  readonly #now = lazy(() => this.#fixed() ?? this.#site.host.now ?? Date.now());

  constructor(site: Parts) {
    this.#site = site;
  }

  /** The date that `now`, `today` or `today - 30 days` stands for, in ISO's form. */
  dateOf(text: string): string {
    const [, word = "", rest = ""] = MOMENT.exec(text) ?? [];
    const [offset, sign, count = "0", unit = "day"] = OFFSET.exec(rest) ?? [];
    if (rest !== "" && !offset) {
      fail({
        code: "bad-date",
        message: `"${text}" is not a date.`,
        hint: `Hint: an offset is in days, weeks, months or years, as in ${word} - 30 days.`,
      });
    }
    const now = this.#site.settings.calendar.at(this.#now());
    this.expiresIn(now.endOf("day").toMillis() + 1 - now.toMillis());
    const date = now.plus({ [unit.toLowerCase()]: Number(count) * (sign === "+" ? 1 : -1) });
    return (word.toLowerCase() === "now" ? date.toUTC().toISO() : date.toISODate())!;
  }

  /** Notes that an answer changes in so many milliseconds. */
  expiresIn(wait: number): void {
    const time = this.#now() + wait;
    if (wait <= 0 || time >= this.#expiry || this.#fixed() !== undefined) return;
    this.#expiry = time;
    this.#site.host.expiresAt?.(time);
  }
}

/** The variable by which reproducible builds fix the time. Not every place where pages are rendered has a `process`. */
function sourceDateEpoch(): number | undefined {
  const text = (
    globalThis as { process?: { env?: Record<string, string> } }
  ).process?.env?.SOURCE_DATE_EPOCH?.trim();
  if (!text) return undefined;
  return /^\d{1,11}$/.test(text)
    ? Number(text) * 1000
    : fail({ code: "bad-option", message: `SOURCE_DATE_EPOCH must be a number of seconds, not "${text}".` });
}
