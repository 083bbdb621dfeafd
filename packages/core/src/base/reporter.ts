import { CardfileError, type Diagnostic, type Finding, type Position } from "./diagnostic.ts";
import { remember, type Store } from "./memo.ts";
import { compareCodePoints } from "./text.ts";

/** A position that is worked out only if something goes wrong. */
export type Locator = () => Position;

/** Collects the diagnostics of one build, counting repeats. */
export class Reporter {
  readonly #found = new Map<string, Diagnostic>();
  /** What `flush` has yet to hand over. An error is handed over each time it is met, and a warning once. */
  readonly #fresh = new Set<Diagnostic>();
  readonly #strict: boolean;
  #locate: Locator | undefined;
  #isQuiet = false;
  #isForgiving = false;
  #withheld = 0;
  #warnings = 0;

  constructor(strict = false) {
    this.#strict = strict;
  }

  /** What `work` gives, or `undefined` if Cardfile refuses it. Nothing that goes to `quiet` is reported. */
  static unlessRefused<Result>(work: (quiet: Reporter) => Result): Result | undefined {
    const quiet = new Reporter();
    return quiet.attempt(
      () => ({}),
      () => work(quiet),
    );
  }

  /** Everything found so far, by file and line. */
  get diagnostics(): Diagnostic[] {
    return [...this.#found.values()].sort(byPosition);
  }

  get size(): number {
    return this.#found.size;
  }

  warn(finding: Finding): void {
    this.#warnings++;
    const level = this.#strict ? "error" : "warning";
    const key = `${finding.code}\0${finding.message}`;
    const warning = remember(this.#found, key, (): Diagnostic => ({
      ...this.#placed(finding),
      level,
      count: 0,
    }));
    if (++warning.count === 1 || this.#strict) this.#fresh.add(warning);
  }

  /** Keeps what `make` gives, unless it warns: every use must then count the warning, or under `strict` fail. */
  rememberIfClean<Key, Value>(store: Store<Key, Value>, key: Key, make: () => Value): Value {
    if (store.has(key)) return store.get(key) as Value;
    const [warnings, withheld] = [this.#warnings, this.#withheld];
    const value = make();
    if (this.#warnings === warnings && this.#withheld === withheld) store.set(key, value);
    return value;
  }

  /** A warning about a page's value, which is given afresh whenever that is read, unless that is done `quietly`. */
  warnOfValue(finding: Finding): void {
    if (this.#isQuiet) this.#withheld++;
    else this.warn(finding);
  }

  /** How many such warnings have been held back. */
  get withheld(): number {
    return this.#withheld;
  }

  /** Reads a page that may be in nobody's list, so that a fault of its value or of the site's own code is only noted. */
  quietly<Result>(read: () => Result): { result?: Result; isFaulty: boolean } {
    const [wasQuiet, withheld] = [this.#isQuiet, this.#withheld];
    this.#isQuiet = true;
    try {
      return { result: read(), isFaulty: this.#withheld > withheld };
    } catch (error) {
      if (error instanceof CardfileError) return { isFaulty: true };
      throw error;
    } finally {
      this.#isQuiet = wasQuiet;
    }
  }

  error(finding: Finding): void {
    const placed = this.#placed(finding);
    const level = this.#isForgiving && !this.#strict ? "warning" : "error";
    const key = [level, placed.code, placed.message, placed.file, placed.line, placed.column].join("\0");
    if (level === "warning" && this.#found.has(key)) return;
    this.#fresh.add(remember(this.#found, key, (): Diagnostic => ({ ...placed, level, count: 1 })));
  }

  /** Runs `work`. If it `forgives`, the errors that are recorded meanwhile are only warnings. */
  forgiving<Result>(forgives: boolean, work: () => Result): Result {
    const outer = this.#isForgiving;
    this.#isForgiving = forgives;
    try {
      return work();
    } finally {
      this.#isForgiving = outer;
    }
  }

  /** Runs `work`, giving the position to whatever it reports or throws without one. */
  at<Result>(locate: Locator, work: () => Result): Result {
    const outer = this.#locate;
    this.#locate = locate;
    try {
      return work();
    } catch (error) {
      if (!(error instanceof CardfileError) || error.diagnostics.every(({ file }) => file)) throw error;
      const placed = error.diagnostics.map((diagnostic) => this.#placed(diagnostic));
      throw new CardfileError(placed, error.cause === undefined ? undefined : { cause: error.cause });
    } finally {
      this.#locate = outer;
    }
  }

  /** Like `at`, but records an error and carries on, so that one build finds them all. */
  attempt<Result>(locate: Locator, work: () => Result): Result | undefined {
    const outer = this.#locate;
    this.#locate = locate;
    try {
      return work();
    } catch (error) {
      if (!(error instanceof CardfileError)) throw error;
      for (const diagnostic of error.diagnostics) this.error(diagnostic);
      return undefined;
    } finally {
      this.#locate = outer;
    }
  }

  /** Hands over what is new since the last call: warnings to `onWarning`, then all errors as one throw. */
  flush(onWarning: (warning: Diagnostic) => void): void {
    if (this.#fresh.size === 0) return;
    const fresh = [...this.#fresh].sort(byPosition);
    this.#fresh.clear();
    for (const diagnostic of fresh) if (diagnostic.level === "warning") onWarning(diagnostic);
    const errors = fresh.filter(({ level }) => level === "error");
    if (errors.length > 0) throw new CardfileError(errors);
  }

  get hasErrors(): boolean {
    return [...this.#found.values()].some(({ level }) => level === "error");
  }

  #placed<Found extends Finding>(finding: Found): Found {
    return finding.file ? finding : { ...finding, ...this.#locate?.() };
  }
}

function byPosition(a: Diagnostic, b: Diagnostic): number {
  return (
    compareCodePoints(a.file ?? "", b.file ?? "") ||
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0)
  );
}
