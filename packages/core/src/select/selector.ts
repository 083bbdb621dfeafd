import { didYouMean } from "../diagnostics/suggest.ts";
import type { PageList } from "../lists/page-list.ts";
import { mayHoldFields, replaceFields } from "../markup/field-syntax.ts";
import { placeholder } from "../markup/placeholders.ts";
import { memoize } from "../memo.ts";
import type { Catalog } from "../site/catalog.ts";
import { evaluateField } from "../site/interpolate.ts";
import type { PageRecord } from "../site/page.ts";
import { textsOf } from "../values/text.ts";
import { comparison } from "./comparison.ts";
import { allOf, anyOf, type Condition, negation } from "./condition.ts";
import { type MatcherFactory, matchersOf, type Refusal, type Scope } from "./matchers.ts";
import { type Part, parsePageSpec, specError, type SpecNode } from "./parse.ts";
import { Pattern, type Piece } from "./pattern.ts";
import { narrow } from "./planner.ts";

export interface Asking {
  /** The page that asks. */
  from?: PageRecord | undefined;
  /** The page being built, if `from` is included in another. */
  destination?: PageRecord | undefined;
  args?: readonly unknown[] | undefined;
}

type Binder = (scope: Scope, args: readonly unknown[]) => Condition;

/** Compiles each PageSpec once, and applies it to lists. */
export class Selector {
  readonly #site: Catalog;
  readonly #matchers: ReadonlyMap<string, MatcherFactory>;
  readonly #compile = memoize((spec: string): Binder => this.#binder(parsePageSpec(spec), spec));

  constructor(site: Catalog) {
    this.#site = site;
    this.#matchers = matchersOf(site.settings.options.matchers);
  }

  select(list: PageList, spec: string, asking: Asking = {}): PageList {
    const condition = this.condition(spec, asking);
    for (const field of condition.fields ?? []) list.universe.expectField(field);
    return this.#site.links.isPartial ? list.with(list.filter(condition.test).ids) : narrow(list, condition);
  }

  condition(spec: string, asking: Asking): Condition {
    const bound = this.#withFields(spec, asking);
    return this.#compile(bound.spec)(this.#scope(asking), bound.args);
  }

  /** Each test in a spec, as typed, with whether a page passes it. */
  explain(spec: string, page: PageRecord, asking: Asking): { test: string; passes: boolean }[] {
    const bound = this.#withFields(spec, asking);
    const tests = (node: SpecNode): SpecNode[] =>
      "operands" in node ? node.operands.flatMap(tests) : [node];
    return tests(parsePageSpec(bound.spec)).map((node) => ({
      test: bound.spec.slice(node.start, node.end).trim(),
      passes: this.#binder(node, bound.spec)(this.#scope(asking), bound.args).test(page),
    }));
  }

  #scope({ from, destination = from }: Asking): Scope {
    return { site: this.#site, from, destination };
  }

  /** Turns each `{{$x}}` into one more argument. */
  #withFields(
    spec: string,
    { from, destination, args = [] }: Asking,
  ): { spec: string; args: readonly unknown[] } {
    if (!from || !mayHoldFields(spec)) return { spec, args };
    const all = [...args];
    const viewpoint = { page: from, destination: destination ?? from };
    const text = replaceFields(spec, (reference) =>
      placeholder(all.push(evaluateField(this.#site, reference, viewpoint).value) - 1),
    );
    return { spec: text, args: all };
  }

  #binder(node: SpecNode, spec: string): Binder {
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
          refuse(`there is no function ${node.name}().`, didYouMean(node.name, this.#matchers.keys()));
        return (scope, args) => {
          const each = fill(node.argument, args, refuse).map((pieces) =>
            matcher(new Pattern(pieces), scope, refuse),
          );
          return each.length === 1 ? each[0]! : anyOf(each);
        };
      }
      case "compare":
        return (_, args) => {
          const texts = (parts: Part[]): string[] =>
            fill(parts, args, refuse).map((pieces) => new Pattern(pieces).text);
          return comparison(this.#site, texts(node.field)[0] ?? "", node.operator, texts(node.value));
        };
    }
  }
}

/**
 * The ways to read some parts with their arguments filled in: none if an argument is missing, and one for each
 * item if it is a list. Only the first list is spread, so that the count cannot multiply.
 */
function fill(parts: readonly Part[], args: readonly unknown[], refuse: Refusal): Piece[][] {
  let readings: Piece[][] = [[]];
  for (const part of parts) {
    if (typeof part === "number" && part >= args.length) {
      refuse(`no argument is given for $${part + 1}.`, "Hint: to mean the text itself, put it in quotes.");
    }
    const texts = typeof part === "string" ? [part] : textsOf(args[part]);
    const choices = readings.length > 1 && texts.length > 1 ? [texts.join(", ")] : texts;
    const literal = typeof part === "number";
    readings = readings.flatMap((pieces) => choices.map((text) => [...pieces, { text, literal }]));
  }
  return readings;
}
