import { readFileSync } from "node:fs";
import { listFiles } from "@cardfile/core/host/node";
import type { Project } from "../project/project.ts";

/**
 * WebC makes a variable of every filter and shortcode, which hides data of that name and makes `related` true on a
 * page that has none. So it is given only those of `ours` that the site calls.
 */
export function yieldInWebc(
  { config, engines }: Project,
  ours: readonly [name: string, fn: unknown][],
): void {
  const calledIn = (source: string): string[] =>
    ours.map(([name]) => name).filter((name) => source.includes(`${name}(`));
  // Components may be anywhere in the project, and use what their page was given.
  const findCalled = (): Set<string> =>
    new Set(
      listFiles(".")
        .filter((path) => path.endsWith(".webc"))
        .flatMap((path) => calledIn(readFileSync(path, "utf8"))),
    );
  let calledAnywhere: Set<string> | undefined;
  config.on("eleventy.before", () => (calledAnywhere = undefined));

  engines.hiddenFromWebc = (source, data, offered) => {
    const calledHere = calledIn(source);
    return ours
      .filter(([name, fn]) => offered[name] === fn && !calledHere.includes(name))
      .map(([name]) => name)
      .filter((name) => name in data || !(calledAnywhere ??= findCalled()).has(name));
  };
}
