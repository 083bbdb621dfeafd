import { words } from "./words.ts";

/** Short prepositions and conjunctions that `significant` passes over unless they come first. */
export const MINOR_WORDS: Readonly<Record<string, readonly string[]>> = {
  ca: words("a, amb, d', de, del, dels, i, o, per"),
  da: words("af, eller, for, fra, i, med, og, på, til"),
  de: words("am, an, auf, aus, für, im, in, mit, oder, und, vom, von, zu, zum, zur"),
  en: words("and, at, by, for, from, in, of, on, or, to, with"),
  es: words("a, al, con, de, del, e, en, o, para, por, y"),
  fr: words("à, au, aux, d', dans, de, des, du, en, et, ou, par, pour, sur"),
  it: words("a, con, d', da, degli, dei, del, dell', della, delle, dello, di, e, ed, in, o, per, su"),
  nb: words("av, eller, for, fra, i, med, og, på, til"),
  nl: words("aan, en, in, met, of, op, te, van, voor"),
  nn: words("av, eller, for, frå, i, med, og, på, til"),
  no: words("av, eller, for, fra, i, med, og, på, til"),
  pt: words("com, da, das, de, do, dos, e, em, na, no, ou, para, por"),
  sv: words("av, eller, för, från, i, med, och, på, till"),
};
