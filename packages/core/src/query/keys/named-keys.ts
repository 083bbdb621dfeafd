import { remember } from "../../base/memo.ts";
import { fold } from "../../base/text.ts";
import { CycleGuard, refuseCycle } from "../../records/cycle-guard.ts";
import type { FieldReader } from "../../records/fields.ts";
import type { PageRecord } from "../../records/page.ts";
import { fieldKey, sortable } from "./field-keys.ts";
import type { KeyScope } from "./key-function.ts";
import type { Key, KeyDraft, ValueOrdering } from "./key.ts";

/** The keys that the `fields` option names. */
export class NamedKeys {
  readonly #scope: KeyScope;
  readonly #compile: (text: string) => Key;
  readonly #texts: Map<string, string>;
  readonly #definitions = new Map<string, Key>();
  readonly #defining: string[] = [];
  /** Through references, a definition that is sound may still lead back to its own page. */
  readonly #guard = new CycleGuard();

  constructor(scope: KeyScope, compile: (text: string) => Key) {
    const named = Object.entries(scope.site.settings.options.fields ?? {});
    this.#scope = scope;
    this.#compile = compile;
    this.#texts = new Map(named.map(([name, text]) => [fold(name), text]));
  }

  has(name: string): boolean {
    return this.#texts.has(fold(name));
  }

  /** Refuses any that cannot be read, or that is made of itself. */
  check(): void {
    for (const name of this.#texts.keys()) this.definitionOf(name);
  }

  /** The key that a folded name stands for. */
  definitionOf(name: string): Key {
    return remember(this.#definitions, name, () => {
      if (this.#defining.includes(name)) {
        const cycle = [...this.#defining.slice(this.#defining.indexOf(name)), name];
        refuseCycle(cycle, "Hint: a page's own value always wins, so the option fields need not name it.");
      }
      this.#defining.push(name);
      try {
        const key = this.#compile(this.#texts.get(name)!);
        return { ...key, read: this.#kept(name, key.read), exact: this.#kept(name, key.exact) };
      } finally {
        this.#defining.pop();
      }
    });
  }

  /** The field of this name, which is the key on every page that has no value of its own. */
  draftOf(name: string): KeyDraft | undefined {
    if (!this.has(name)) return undefined;
    const { fields, census } = this.#scope.site;
    const definition = this.definitionOf(fold(name));
    const asField = fieldKey(name, this.#scope);
    const stored = fields.storedReader(name);
    const ownOr =
      (read: FieldReader): FieldReader =>
      (page) =>
        stored(page) ?? read(page) ?? asField.read(page);
    const ordering = definition.orderings[0] as ValueOrdering;
    return {
      ...asField,
      read: ownOr(definition.read),
      exact: ownOr(definition.exact),
      sense: definition.sense ?? asField.sense,
      path: definition.path,
      aliases: asField.aliases ?? definition.aliases,
      orderings: [{ ...ordering, read: sortable(this.#scope, name, ownOr(ordering.read)) }],
      // One config may serve pages of several kinds, so only a likely slip in the definition is worth a warning.
      expects: [...definition.expects.filter((field) => !census.holds(field) && census.suggest(field)), name],
    };
  }

  /** Kept, because a field that names another twice would otherwise double the work at each level. */
  #kept(name: string, read: FieldReader): FieldReader {
    const known = new WeakMap<PageRecord, unknown>();
    const { reporter } = this.#scope.site;
    return (page) => {
      const { withheld } = reporter;
      const value = remember(known, page, () => this.#guard.reading(page, name, () => read(page)));
      // The warning is still to be given.
      if (reporter.withheld > withheld) known.delete(page);
      return value;
    };
  }
}
