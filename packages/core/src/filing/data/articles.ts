import { words } from "./words.ts";

const NORWEGIAN = words("de, dei, den, det, e, ei, ein, eit, en, et");

/**
 * Initial articles by language, after MARC 21 Appendix F. One that ends in an apostrophe or a hyphen is
 * joined to the next word. Plural indefinites (des, unos) and prepositions (de, del) are filed, so are absent.
 */
export const ARTICLES: Readonly<Record<string, readonly string[]>> = {
  af: words("die, 'n"),
  ar: words("al-, el-, ad-, aḍ-, adh-, an-, ar-, as-, aṣ-, ash-, at-, aṭ-, ath-, az-, aẓ-"),
  ca: words("el, els, en, l', la, les, un, una"),
  cy: words("y, yr"),
  da: words("de, den, det, en, et"),
  de: words("der, die, das, dem, den, des, ein, eine, einem, einen, einer, eines, 's"),
  el: words(`ho, hē, to, hoi, hai, ta, tēn, tēs, ton, tōn, tou, heis, hen, hena, henas, mia,
    ο, η, το, οι, τα, ένας, ένα, μια, μία`),
  en: words("a, an, the"),
  eo: words("la"),
  es: words("el, la, lo, los, las, un, una"),
  eu: words("bat"),
  fa: words("al-"),
  fil: words("ang, mga, ang mga, sa, si"),
  fr: words("le, la, l', les, un, une"),
  fy: words("de, it, in, 'e, 'n, 't"),
  ga: words("an, an t-, na, na h-"),
  gd: words("a', am, an, an t-, na, na h-"),
  gl: words("o, a, os, as, un, unha"),
  haw: words("he, ka, ke, na, nā, o"),
  he: words("ha-, he-"),
  hu: words("a, az, egy"),
  is: words("hinn, hin, hið, hina, hinar, hinir, hinna, hinnar, hinni, hins, hinu, hinum"),
  it: words("il, lo, la, l', i, gl', gli, le, un, un', una, uno"),
  mt: words("il-, l-"),
  nb: NORWEGIAN,
  nl: words("de, het, een, eene, 'n, 't"),
  nn: NORWEGIAN,
  no: NORWEGIAN,
  pt: words("o, a, os, as, um, uma"),
  ro: words("a, al, o, un, unei, unui"),
  sv: words("de, den, det, en, ett"),
  tr: words("bir, al-"),
  ur: words("al-"),
  yi: words("a, an, der, di, die, dos, eyn, eyne"),
};

/** A page's language is that of the work, whose title is often English all the same. */
export const ARTICLES_OF_ANY_LANGUAGE = words("the");
