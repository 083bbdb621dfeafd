// Liquid's loops, which take a list and drop any filter that follows it.
import type { EleventyConfig, EleventyPage } from "../eleventy.ts";

type Render = (context: { environments: { page?: EleventyPage } }, emitter: unknown) => unknown;
type Loop = new (token: { args: string }, ...rest: unknown[]) => { render: Render };

const FILTER = /\|\s*([\w-]+)/g;

/** Calls back whenever a loop runs that was given one of these filters, with the text from its `|` on. */
export function onLiquidLoops(
  config: EleventyConfig,
  filters: readonly string[],
  listener: (typed: string, page: EleventyPage | undefined) => void,
): void {
  config.amendLibrary("liquid", ({ tags }: { tags: Record<string, Loop> }) => {
    for (const name of ["for", "tablerow"]) {
      tags[name] = class extends tags[name]! {
        constructor(token: { args: string }, ...rest: unknown[]) {
          super(token, ...rest);
          const found = [...token.args.matchAll(FILTER)].find(([, filter]) => filters.includes(filter!));
          if (!found) return;
          const render = this.render.bind(this);
          this.render = (context, emitter) => {
            listener(token.args.slice(found.index).trim(), context.environments.page);
            return render(context, emitter);
          };
        }
      };
    }
  });
}
