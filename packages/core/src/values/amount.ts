import { lazy } from "../base/memo.ts";
import type { Reading } from "./meaning.ts";
import { exactly, NUMERAL, type Numerals, RANGE_DASH, rounded } from "./numerals.ts";

const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|[A-Z]{3}|(?:Rs|Fr|kr)\.?|Kč|Ft`;
const MULTIPLIER = String.raw`(?:[kKmMbB]|mn|bn| thousand| million| billion)(?!\p{L})`;
const AMOUNT = new RegExp(
  String.raw`^(?<sign>[+-]?)(?:(?<before>${CURRENCY}) ?)?(?<laterSign>-?)(?<numeral>${NUMERAL})` +
    String.raw`(?:${RANGE_DASH}\k<before>(?<upTo>${NUMERAL})|${RANGE_DASH}(?<bareUpTo>${NUMERAL}))?(?<after>\D*)$`,
  "u",
);
const MONEY_AFTER = new RegExp(String.raw`^(${MULTIPLIER})?(?:[,.]-)? ?(${CURRENCY})?(/\p{L}+)?$`, "u");
const POWERS: Record<string, number> = { k: 1e3, t: 1e3, m: 1e6, b: 1e9 };

/** These may touch their number. Any other unit is a word in lower case after a space, so `221B` and `1st` are text. */
const SYMBOL =
  /^ ?(?:[%‰]|[°º] ?[CFK]?|[kmc]?[gml]|[km]?L|lbs?|oz|mi|ft|yd|in|px|pp?\.?|[kKMGT]i?[bB]|[kMG]?Hz|[kM]Wh?|mAh|dB|mph|kcal|\p{Lo}{1,2})[²³]?(?:\/\p{L}+)?$/u;
const WORD = /^ (?:(?:fl|sq)\.? )?(?:\p{Ll}+\.?|[WVAK]|Wh)(?:\/\p{L}+)?$/u;
const MARK = /^(\d{1,3}([.,]\d\d?)?) ?(\/(?:5|10|20|100))$/;
const NOUN = /^ \p{Lu}\p{Ll}{2,}$/u;

const currencyCodes = lazy(() => new Set(Intl.supportedValuesOf("currency")));

/** `$4.50`, `4,25 €`, `-3 °C`, `320 pages`. A range counts as its lower end. */
export function readAmount(text: string, numerals: Numerals): Reading | undefined {
  // A mark such as 4/5 may be a day or a fraction, but 4.5/5 may not.
  const [, mark, decimals, outOf] = MARK.exec(text) ?? [];
  if (mark) return { value: Number(mark.replace(",", ".")), unit: outOf, isGuess: !decimals };
  const parts = AMOUNT.exec(text)?.groups;
  const { sign, before = "", laterSign, numeral = "", upTo = parts?.bareUpTo, after = "" } = parts ?? {};
  const { unit, power = 1 } = moneyIn(before, after) ?? (before ? {} : unitIn(after));
  const [size, end] = [numeral, upTo].map((each) => (unit && each ? numerals.withUnit(each) : undefined));
  if (size === undefined || (upTo && end === undefined)) return undefined;
  // The 20 of "20 Main" is no amount, but a field may show that 320 Seiten is one, by having 1.200 Seiten too.
  const isGuess = NOUN.test(after) && !isMoney(unit!) && !(size >= 1000 && /\D/.test(numeral));
  return { value: exactly((sign === "-" || laterSign ? -size : size) * power), end, unit, isGuess };
}

function moneyIn(before: string, after: string): { unit?: string; power?: number } | undefined {
  const [whole, multiplier = "", behind = "", per = ""] = MONEY_AFTER.exec(after) ?? [];
  const currency = before || behind;
  if (whole === undefined || currency === "" || (before && behind)) return undefined;
  if (/^[A-Z]{3}$/.test(currency) && !currencyCodes().has(currency)) return undefined;
  return { unit: currency + per, power: POWERS[multiplier.trim().charAt(0).toLowerCase()] ?? 1 };
}

function unitIn(after: string): { unit?: string; power?: number } {
  return [SYMBOL, WORD, NOUN].some((pattern) => pattern.test(after)) ? { unit: after.trim() } : {};
}

/** What the spellings of one unit have in common, as those of `1 page` and `2 pages`. */
export function unitIdentity(unit: string): string {
  const bare = unit.toLowerCase().replace(/[. ]/g, "").replace("º", "°");
  return bare.replace(/(?<=\p{L}{2})(?:ies|e?s|[ey])$/u, "");
}

export function isMoney(unit: string): boolean {
  return MONEY_AFTER.exec(unit)?.[2] !== undefined;
}

/** A number with the unit of an amount that was typed, and on the same side. */
export function writeAmount(number: number, unit: string, like: string, numerals: Numerals): string {
  const size = Math.abs(rounded(number));
  const numeral = numerals.write(size, isMoney(unit) && !Number.isInteger(size) ? 2 : 0);
  const [currency = unit, per = ""] = isMoney(unit) ? unit.split(/(?=\/)/) : [];
  const at = like.indexOf(currency);
  const isBefore = at !== -1 && at < like.search(/\p{N}/u);
  const space = /\s/.test(like.charAt(isBefore ? at + currency.length : at - 1)) ? " " : "";
  return (number < 0 ? "-" : "") + (isBefore ? currency + space + numeral : numeral + space + currency) + per;
}
