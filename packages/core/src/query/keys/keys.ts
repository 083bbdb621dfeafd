import { memoize } from "../../base/memo.ts";
import { didYouMean } from "../../base/suggest.ts";
import { fold } from "../../base/text.ts";
import type { Locale } from "../../records/locales.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import { Argument } from "./argument.ts";
import { BUILT_IN_KEYS } from "./built-in.ts";
import { clockKey, constantKey, fieldKey, firstWithValue } from "./field-keys.ts";
import type { KeyFunction, KeyScope } from "./key-function.ts";
import { type Key, type KeyDraft, keyOf } from "./key.ts";
import { NamedKeys } from "./named-keys.ts";
import { ownKey } from "./own-key.ts";
import { type KeyNode, KeyParser, listedKeys, type Source } from "./parse.ts";

/** A site's own sorter of one of these names never decided what a group is. */
const GROUP_KEYS = ["field", "meta", "constant", "year", "month", "initial"];
/** These sorters read the field of their name, so they also read a named one. */
const OWN_FIELD = ["title", "name"];

/** The keys in the locale of the page being built, or else in the site's. */
export type KeysFor = (destination?: PageRecord) => Keys;

/** The one registry of key functions. It turns text into keys, which print and sort in one locale. */
export class Keys implements KeyScope {
  readonly site: Records;
  readonly locale: Locale;
  readonly named: NamedKeys;
  readonly #functions: Map<string, KeyFunction>;

  constructor(site: Records, locale: Locale) {
    const own = Object.entries(site.settings.options.sorters ?? {});
    this.site = site;
    this.locale = locale;
    this.named = new NamedKeys(this, (text) => this.get(text));
    this.#functions = new Map([
      ...BUILT_IN_KEYS,
      ...own.map(([name, sorter]) => [fold(name), ownKey(name, sorter)] as const),
    ]);
  }

  /** The key that a whole text is, as the `field` filter or a facet takes it. */
  readonly get = memoize((text: string): Key => this.of(new Argument({ what: "Key", spec: text })));

  /** The keys of a list such as `columns=`. */
  readonly list = memoize((text: string): Key[] =>
    listedKeys(text).map((span) => this.of(new Argument({ what: "Key", spec: text }, span))),
  );

  /** The keys of a grouping, such as `genre year(date)`. */
  readonly levels = memoize((spec: string): Key[] => {
    const source: Source = { what: "Group", spec };
    return new KeyParser(source).terms().map(({ keys: nodes, descending }) => {
      if (descending)
        new Argument(source, nodes[0]).refuse("a group has no direction.", "Hint: sort first, then group.");
      return this.compile(nodes, source);
    });
  });

  readonly field = memoize((name: string): Key => {
    const named = this.named.draftOf(name);
    return named
      ? this.#key(`named ${fold(name)}`, name, named)
      : keyOf(`field ${fold(name)}`, name, fieldKey(name, this));
  });

  /** A word that stands alone is a field. If no page has it, it may be the site's own sorter, or the clock. */
  readonly word = memoize((name: string): Key => {
    const own = this.#functions.get(fold(name));
    const isOwn = own !== undefined && own !== BUILT_IN_KEYS.get(fold(name)) && !own.onlySorts;
    const isClock = /^(?:now|today)$/i.test(name);
    if (!(isOwn || isClock) || this.named.has(name) || this.site.census.holds(name)) return this.field(name);
    const other = isOwn ? own.make(new Argument({ what: "Key", spec: "" }), this) : clockKey(name, this);
    const { read } = this.field(name);
    // The items of a plain list may have the field, though no page does.
    return this.#key(`word ${fold(name)}`, name, { read: (page) => read(page) ?? other.read(page) });
  });

  has(name: string): boolean {
    return this.#functions.has(fold(name));
  }

  of(argument: Argument, isSorted = false): Key {
    const { source, span, typed, given } = argument;
    if (given) return this.#key(`value ${argument.id}`, typed, constantKey(given.value));
    if (argument.isQuoted) return this.field(argument.text);
    if (this.#isName(typed) && !(isSorted && this.has(typed))) return this.word(argument.text);
    const parser = new KeyParser(source, span);
    const key = this.compile(parser.alternatives(), source, isSorted);
    return parser.isAtEnd ? key : parser.refuse("only one key can stand here.");
  }

  /** `a or b`. Where it `isSorted`, a word such as `title` or `age` is the sorter of that name. */
  compile(nodes: readonly KeyNode[], source: Source, isSorted = false): Key {
    const keys = nodes.map((node) => this.#one(node, source, isSorted));
    if (keys.length === 1) return keys[0]!;
    const stray = keys.findIndex(({ orderings }) => orderings.length > 1 || "compare" in orderings[0]);
    if (stray !== -1) new Argument(source, nodes[stray]).refuse('"or" needs keys that each give one value.');
    const text = source.spec.slice(nodes[0]!.start, nodes.at(-1)!.end);
    return this.#key(JSON.stringify(keys.map(({ id }) => id)), text, firstWithValue(keys, this));
  }

  /** The name of a field may itself have spaces, brackets or an "or". */
  #isName(typed: string): boolean {
    const called = /^([^\s(]+)\(/.exec(typed)?.[1];
    const isCall = called !== undefined && didYouMean(called, this.#functions.keys()) !== undefined;
    return !(isCall || /\sor\s/i.test(typed)) || this.site.census.holds(typed);
  }

  #one(node: KeyNode, source: Source, isSorted: boolean): Key {
    const whole = new Argument(source, node);
    const name = fold(node.name);
    const functions = source.what === "Group" && GROUP_KEYS.includes(name) ? BUILT_IN_KEYS : this.#functions;
    const found = functions.get(name);
    const isNamed = this.named.has(name) && !OWN_FIELD.includes(name);
    if (!node.argument && (node.isQuoted || !isSorted || !found?.isSorter || isNamed)) return this.of(whole);

    if (!found)
      return whole.refuse(`there is no key ${node.name}().`, didYouMean(name, this.#functions.keys()));
    if (found.onlySorts && !isSorted)
      whole.refuse(`${node.name} can only sort, as it gives no value.`, "Hint: give the sorter a key.");
    const argument = whole.at(node.argument ?? { start: node.end, end: node.end });
    if (found.takes === "nothing" && argument.text !== "")
      whole.refuse(`${node.name} takes no argument.`, `Hint: for a field, write field(${argument.typed}).`);
    if (found.takes === "key" && argument.typed.replaceAll('"', "") === "")
      whole.refuse(`${node.name}() needs a field.`);
    const mark = found === BUILT_IN_KEYS.get(name) ? "" : "own ";
    return this.#key(`${mark}${name}(${argument.id})`, whole.typed, found.make(argument, this));
  }

  #key(id: string, text: string, draft: KeyDraft): Key {
    return keyOf(`${this.locale.tag} ${id}`, text, draft);
  }
}
