import { words } from "./words.ts";

/** Openings whose first word only looks like an article. */
export const EXCEPTIONS: Readonly<Record<string, readonly string[]>> = {
  ca: words("un de, un dels, una de"),
  de: words("das ist, ein und, einer von, eine von, eines von"),
  en: words(`a to, a is, a and, a or, a vs, a versus, a for, a through z, a b c, a levels,
    a la, a priori, a posteriori, a fortiori, a cappella, a capella`),
  es: words("lo que, lo cual, un de, una de"),
  fr: words("un de, un des, une de, une des, l'un, l'une"),
  it: words("uno dei, uno di, una di, una delle"),
  nl: words("een van"),
  pt: words("o que, um dos, uma das, um de, uma de"),
};

/** An article that is part of a proper name is filed, in any language. Without its capital, it is no name. */
export const PROPER_NAMES = words(`los angeles, los ángeles, los alamos, las vegas, las palmas, el salvador,
  el paso, el dorado, el niño, el nino, la jolla, la rochelle, la spezia, le havre,
  le mans, den haag, den helder, des moines`);
