import { enforce } from "../../base/limits.ts";
import { fold } from "../../base/text.ts";
import { reach } from "../../values/reach.ts";
import { isRecord } from "../../values/scalars.ts";
import type { Escape, TemplateNode } from "./parse.ts";

/** Gives a variable's value by its folded name. One wanted `asMarkup` keeps the fields in it unfilled. */
export type Variables = (name: string, asMarkup?: boolean, forLoop?: boolean) => unknown;

/** A variable that the author typed as markup, already expanded. */
export class Markdown {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** How values get into the output; the template itself only arranges them. */
export interface Printer {
  print(
    value: unknown,
    how: { field: string; escape: Escape; asMarkup: boolean; opensBlock: boolean },
  ): string;
  /** Whether a variable's value passes a `TMPL_IF`. */
  isTrue(value: unknown, name: string): boolean;
  /** Hears of a variable that has neither a value nor a default. */
  miss(name: string): void;
  /** Counts one unit of work against the page's limit. */
  step(): void;
}

export type Template = (variables: Variables, printer: Printer) => string;

type Include = (name: string, start: number) => Template;

export function compileTemplate(nodes: readonly TemplateNode[], include: Include): Template {
  const parts = nodes.map((node) => compileNode(node, include));
  return (variables, printer) => {
    let output = "";
    for (const part of parts) output += part(variables, printer);
    enforce("pageLength", output.length);
    return output;
  };
}

function compileNode(node: TemplateNode, include: Include): Template {
  if (node.kind === "text") return () => node.text;
  const name = fold(node.name);
  switch (node.kind) {
    case "include": {
      const included = include(node.name, node.start);
      return (variables, printer) => {
        printer.step();
        return included(variables, printer);
      };
    }
    case "var": {
      const field = name.replace(/-html$/, "");
      const how = { field, escape: node.escape, asMarkup: field !== name, opensBlock: node.opensBlock };
      return (variables, printer) => {
        const value = variables(field, how.asMarkup && how.escape === "none");
        if (value !== undefined) return printer.print(value, how);
        if (node.fallback === undefined) printer.miss(field);
        return node.fallback ?? "";
      };
    }
    case "if": {
      const [body, otherwise] = [
        compileTemplate(node.body, include),
        compileTemplate(node.otherwise, include),
      ];
      const field = name.replace(/-html$/, "");
      return (variables, printer) => {
        const holds = printer.isTrue(variables(field), field);
        return (holds === node.negated ? otherwise : body)(variables, printer);
      };
    }
    case "loop": {
      const body = compileTemplate(node.body, include);
      return (variables, printer) => {
        const items = [variables(name, false, true) ?? []].flat();
        let output = "";
        items.forEach((item, at) => {
          printer.step();
          output += body(
            loopVariables(isRecord(item) ? item : { [name]: item }, at, items.length, variables),
            printer,
          );
          enforce("pageLength", output.length);
        });
        return output;
      };
    }
  }
}

const LOOP_CONTEXT = new Map<string, (at: number, length: number) => number>([
  ["__first__", (at) => Number(at === 0)],
  ["__last__", (at, length) => Number(at === length - 1)],
  ["__inner__", (at, length) => Number(at > 0 && at < length - 1)],
  ["__outer__", (at, length) => Number(at === 0 || at === length - 1)],
  ["__odd__", (at) => (at + 1) % 2],
  ["__even__", (at) => at % 2],
  ["__counter__", (at) => at + 1],
  ["__index__", (at) => at],
]);

function loopVariables(row: object, at: number, length: number, outer: Variables): Variables {
  return (name, asMarkup) =>
    LOOP_CONTEXT.get(name)?.(at, length) ??
    reach(row, [name]) ??
    reach(row, name.split(".")) ??
    outer(name, asMarkup);
}
