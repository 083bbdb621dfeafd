import { memoize } from "../../base/memo.ts";
import { didYouMean } from "../../base/suggest.ts";
import { fold } from "../../base/text.ts";
import { mayHoldFields, replaceFields } from "../../read/markup/field-syntax.ts";
import { placeholder } from "../../read/markup/placeholders.ts";
import type { Census } from "../../records/census.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import type { Keys, KeysFor } from "../keys/keys.ts";
import { warnIfUndated } from "../keys/undated.ts";
import type { PageList } from "../lists/page-list.ts";
import type { Universe } from "../lists/universe.ts";
import { showArguments, specError } from "../spec-error.ts";
import { comparison } from "./comparison.ts";
import { allOf, anyOf, type Condition, conjunctsOf, fieldsIn, negation } from "./condition.ts";
import { filler, operandOf, takesValues } from "./fill-in.ts";
import { type MatcherFactory, matchersOf, type Scope } from "./matchers.ts";
import { isFixedGlob, NEEDS_CURRENT_PAGE } from "./name-matchers.ts";
import { parsePageSpec, type SpecNode } from "./parse.ts";
import { narrow } from "./planner.ts";
import { foldersIn, slipsIn } from "./slips.ts";
import { verdictOnFolder } from "./verdict.ts";

export interface Asking {
  /** The page that asks. */
  from?: PageRecord | undefined;
  /** The page being built, if `from` is included in another. */
  destination?: PageRecord | undefined;
  args?: readonly unknown[] | undefined;
}

/** What one test of a spec says of a page. */
export interface Verdict {
  test: string;
  passes: boolean;
  /** The fields that the test reads. */
  fields: string[];
}

type Binder = (scope: Scope, args: readonly unknown[]) => Condition;

interface Compiled {
  tree: SpecNode;
  bind: Binder;
  /** The universes in which the spec has shown no slip. */
  checked: WeakMap<Universe, void>;
}

/** Compiles each PageSpec once, and applies it to lists. */
export class Selector {
  readonly #site: Records;
  readonly #all: PageList;
  readonly #keysFor: KeysFor;
  readonly #matchers: Map<string, MatcherFactory>;
  readonly #compile = memoize((spec: string): Compiled => {
    const tree = parsePageSpec(spec);
    return { tree, bind: this.#binder(tree, spec), checked: new WeakMap() };
  });

  /** `all` is the list of the whole site. */
  constructor(site: Records, all: PageList, keysFor: KeysFor) {
    this.#keysFor = keysFor;
    this.#site = site;
    this.#all = all;
    this.#matchers = matchersOf(site.settings.options.matchers);
  }

  /** Adds a PageSpec function, unless the site has its own of that name. */
  define(name: string, matcher: MatcherFactory): void {
    if (!this.#matchers.has(name)) this.#matchers.set(name, matcher);
  }

  select(list: PageList, spec: string, asking: Asking = {}): PageList {
    const bound = this.#withFields(spec, asking);
    const { tree, bind, checked } = this.#compile(bound.spec);
    const { universe } = list;
    const { reporter, links, unseen } = this.#site;
    const condition = bind(this.#scope(asking, universe.census), bound.args);
    for (const field of fieldsIn(condition)) universe.census.expect(field);
    reporter.rememberIfClean(checked, universe, () => {
      for (const slip of slipsIn(tree, this.#site, this.#all, universe)) reporter.warn(slip);
      if (!links.isPartial) this.#checkDates(list, condition);
    });
    if (unseen.isWatching && (list === this.#all || foldersIn(tree).length > 0))
      this.warnOfUnseen(spec, asking);
    if (!links.isPartial) return narrow(list, condition);
    return list.with(list.ids.filter((id) => condition.test(universe.pages[id]!)));
  }

  /** Warns if a page that the host cannot show would be among the matches. */
  warnOfUnseen(spec = "*", asking: Asking = {}): void {
    if (!this.#site.unseen.isWatching) return;
    const bound = this.#withFields(spec, asking);
    const { tree, bind } = this.#compile(bound.spec);
    const condition = bind(this.#scope(asking), bound.args);
    this.#site.unseen.warnIfReached(`spec ${condition.id ?? spec}`, {
      page: condition.test,
      folder: (folder) => verdictOnFolder(tree, folder) !== false,
    });
  }

  condition(spec: string, asking: Asking): Condition {
    const bound = this.#withFields(spec, asking);
    return this.#compile(bound.spec).bind(this.#scope(asking), bound.args);
  }

  /** Each test in a spec, as typed, with whether a page passes it. */
  explain(spec: string, page: PageRecord, asking: Asking): Verdict[] {
    const bound = this.#withFields(spec, asking);
    const tests = (node: SpecNode): SpecNode[] =>
      "operands" in node ? node.operands.flatMap(tests) : [node];
    return tests(parsePageSpec(bound.spec)).map((node) => {
      const condition = this.#binder(node, bound.spec)(this.#scope(asking), bound.args);
      const typed = showArguments(bound.spec.slice(node.start, node.end).trim());
      return { test: typed, passes: condition.test(page), fields: [...new Set(fieldsIn(condition))] };
    });
  }

  /** Other pages may have a `date`, and then nothing else would say why `blog/* and date <= now` is empty. */
  #checkDates(list: PageList, condition: Condition): void {
    if (!fieldsIn(condition).map(fold).includes("date") || !this.#site.census.holds("date")) return;
    const byName = conjunctsOf(condition).filter((part) => part.search && fieldsIn(part).length === 0);
    warnIfUndated(this.#site, narrow(list, allOf(byName)));
  }

  #scope({ from, destination = from }: Asking, census = this.#site.census): Scope {
    return { site: this.#site, keys: this.#keysFor(destination), census, from, destination };
  }

  /** Turns each `{{$x}}` into one more argument. */
  #withFields(
    spec: string,
    { from, destination, args = [] }: Asking,
  ): { spec: string; args: readonly unknown[] } {
    if (!mayHoldFields(spec)) return { spec, args };
    const all = [...args];
    const text = replaceFields(spec, (reference) => {
      const page = from ?? specError("PageSpec", spec, spec.indexOf("{{"), ...NEEDS_CURRENT_PAGE);
      const { value } = this.#site.interpolator.evaluate(reference, {
        page,
        destination: destination ?? page,
      });
      return placeholder(all.push(value) - 1);
    });
    return { spec: text, args: all };
  }

  /** A part that is the same on every page is made only once. */
  #binder(node: SpecNode, spec: string): Binder {
    const bind = this.#freshBinder(node, spec);
    if (!this.#isFixed(node, spec)) return bind;
    const known = memoize<Keys, WeakMap<Census, Condition>>(() => new WeakMap());
    return (scope, args) =>
      this.#site.reporter.rememberIfClean(known(scope.keys), scope.census, () => bind(scope, args));
  }

  #isFixed(node: SpecNode, spec: string): boolean {
    if ("operands" in node) return node.operands.every((operand) => this.#isFixed(operand, spec));
    if (node.kind === "not") return this.#isFixed(node.operand, spec);
    if (takesValues(spec, node)) return false;
    return node.kind === "compare" || isFixedGlob(this.#matchers.get(node.name), node.argument.join(""));
  }

  #freshBinder(node: SpecNode, spec: string): Binder {
    const refuse = (message: string, hint?: string): never =>
      specError("PageSpec", spec, node.start, message, hint);
    switch (node.kind) {
      case "and":
      case "or": {
        const operands = node.operands.map((operand) => this.#binder(operand, spec));
        const join = node.kind === "and" ? allOf : anyOf;
        return (scope, args) => join(operands.map((bind) => bind(scope, args)));
      }
      case "not": {
        const bind = this.#binder(node.operand, spec);
        return (scope, args) => negation(bind(scope, args));
      }
      case "call": {
        const matcher =
          this.#matchers.get(node.name) ??
          refuse(`there is no function ${node.name}().`, this.#hintForFunction(node.name));
        const patterns = filler(node.argument, refuse);
        return (scope, args) => anyOf(patterns(args).map((pattern) => matcher(pattern, scope, refuse)));
      }
      case "compare": {
        const [left, right] = [operandOf(node.left, spec, refuse), operandOf(node.right, spec, refuse)];
        return (scope, args) => {
          const named = left(scope.keys, args);
          const key = "id" in named ? named : scope.keys.word(named[0] ?? "");
          return comparison(scope, key, node.operator, right(scope.keys, args));
        };
      }
    }
  }

  #hintForFunction(name: string): string | undefined {
    return this.#keysFor().has(name)
      ? `Hint: ${name}() is a key, so compare it with something, as in ${name}(...) = 3.`
      : didYouMean(name, this.#matchers.keys());
  }
}
