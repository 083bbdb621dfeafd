// What Liquid and Nunjucks tell a filter, shortcode or tag about the template that calls it.
import type { Awaitable, EleventyData, EleventyPage, FilterContext, MatterOptions } from "../eleventy.ts";

interface LiquidContext {
  environments: EleventyData;
  get(path: string[]): unknown;
  push(scope: object): unknown;
  pop(): unknown;
}

interface Liquid {
  evalValue(expression: string, context: LiquidContext): unknown;
  parseFile(name: string): unknown;
  renderer: { renderTemplates(templates: unknown, context: LiquidContext): unknown };
}

interface Caller extends FilterContext {
  /** Nunjucks' variables, or in a Liquid shortcode its context. */
  ctx?: EleventyData | LiquidContext;
  context?: LiquidContext;
  env?: { getTemplate(name: string): { render(data: object): Awaitable<string> | null } };
}

/** The variables of the calling template, where its language gives them. */
export function dataOf(caller: FilterContext): EleventyData | undefined {
  const { ctx, context } = caller as Caller;
  return ((context ?? ctx) as LiquidContext | undefined)?.environments ?? (ctx as EleventyData | undefined);
}

/** The named arguments of a Nunjucks shortcode, which gets `""` if it has none. */
export function keywordsOf(last: Record<string, unknown> | ""): Record<string, unknown> {
  const { __keywords: _, ...given } = last || {};
  return given;
}

/** Renders a Nunjucks include with further variables. Eleventy 3 gives `null` for one that would have to wait. */
export function nunjucksInclude(
  caller: FilterContext,
  name: string,
): ((variables: object) => Awaitable<string> | null) | undefined {
  const { ctx, env } = caller as Caller;
  const template = env?.getTemplate(name);
  return template && ((variables) => template.render({ ...ctx, ...variables }));
}

/** One use of a Liquid tag. What its functions give must be yielded, and Liquid sends the result back. */
export interface LiquidCall {
  /** The text of the tag's arguments. */
  typed: string;
  caller: FilterContext;
  evaluate(expression: string): unknown;
  parseInclude(name: string): unknown;
  render(include: unknown, variables: object): unknown;
}

/** What `addLiquidTag` takes, for a tag that reads its own arguments. */
export function liquidTag(
  render: (call: LiquidCall) => Generator<unknown, string>,
): (liquid: never) => object {
  return (liquid: Liquid) => ({
    parse(this: { typed: string }, token: { args: string }): void {
      this.typed = token.args;
    },
    *render(this: { typed: string }, context: LiquidContext): Generator<unknown, string> {
      const caller: Caller = { page: (yield context.get(["page"])) as EleventyPage | undefined, context };
      return yield* render({
        typed: this.typed,
        caller,
        evaluate: (expression) => liquid.evalValue(expression, context),
        parseInclude: (name) => liquid.parseFile(name),
        *render(include, variables): Generator<unknown, unknown> {
          context.push({ ...variables });
          const html: unknown = yield liquid.renderer.renderTemplates(include, context);
          context.pop();
          return html;
        },
      });
    },
  });
}

/** The file that gray-matter is reading, which Eleventy puts among its options. */
export function pathBeingRead(options: MatterOptions): string | undefined {
  return (options as { filePath?: string }).filePath;
}
