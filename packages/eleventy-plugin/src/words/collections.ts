import type { Query } from "@cardfile/core";
import type { Project } from "../project/project.ts";
import { ANY_PAGE, type Build } from "../site/build.ts";

/** Adds the collections that the `collections` option names. */
export function addCollections(
  { config }: Project,
  build: () => Build,
  queries: Record<string, Query>,
): void {
  for (const [name, query] of Object.entries(queries)) {
    config.addCollection(name, (api) => {
      build().readers.add(ANY_PAGE);
      const items = api.getAll();
      build().indexWith(items).addItems(items);
      const call = { word: name, text: query.pages ?? query.sort };
      return build().attempt(call, ({ site, itemOf }) => site.select(query).map(itemOf)) ?? [];
    });
  }
}
