import { lazy, memoize } from "../../base/memo.ts";
import type { Reporter } from "../../base/reporter.ts";
import { didYouMean } from "../../base/suggest.ts";
import { fold } from "../../base/text.ts";
import type { Call } from "./call.ts";

/** Gives Markdown with placeholders, which is not read for markup again. */
export type Expander = (call: Call) => string;

/** The directives of a site: those that are defined, then those that its pages make, as `[[!shortcut]]` does. */
export class Directives {
  readonly #reporter: Reporter;
  readonly #byName = new Map<string, Expander>();
  readonly #ofPages: () => ReadonlyMap<string, Expander>;
  readonly #hint = memoize((name: string) => didYouMean(name, this.#byName.keys()));

  constructor(reporter: Reporter, ofPages: () => ReadonlyMap<string, Expander>) {
    this.#reporter = reporter;
    this.#ofPages = lazy(ofPages);
  }

  /** Adds a directive, in place of any earlier one of that name. */
  define(name: string, expander: Expander): void {
    this.#byName.set(fold(name), expander);
  }

  find(name: string): Expander | undefined {
    return this.#byName.get(name) ?? this.#ofPages().get(name);
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  warnOfUnknown(name: string): void {
    this.#reporter.warn({
      code: "unknown-directive",
      message: `There is no directive [[!${name}]], so it stays as typed.`,
      hint: this.#hint(name),
    });
  }
}
