import { isRecord } from "@cardfile/core/host";
import type { Data, EleventyData } from "../eleventy.ts";
import { ANY_PAGE, type Build } from "../site/build.ts";

/** Has each page's excerpt expand its markup when it is first read. `alias` is its path in the data. */
export function expandExcerpts(build: Build, alias: string): void {
  const path = alias.split(".");
  const key = path.pop()!;
  for (const data of build.allData) {
    const holder = path.reduce<unknown>((outer, step) => (isRecord(outer) ? outer[step] : undefined), data);
    const excerpt = isRecord(holder) ? holder[key] : undefined;
    if (
      typeof excerpt === "string" &&
      data.page.url !== undefined &&
      build.project.files.needsExpanding(excerpt)
    )
      expandOnRead(build, data, holder as Data, key, excerpt);
  }
}

function expandOnRead(build: Build, data: EleventyData, holder: Data, key: string, excerpt: string): void {
  // Indexed now, because the excerpt may be one of the fields that indexing reads.
  const index = build.index();
  const page = index.pageFor(data.page, data);
  let expanded: string | undefined;
  const get = (): string => {
    build.readers.add(ANY_PAGE);
    return (expanded ??= index.site.expandExcerpt(page, excerpt));
  };
  const set = (value: unknown): void => void Object.defineProperty(holder, key, { value, writable: true });
  Object.defineProperty(holder, key, { get, set, enumerable: true, configurable: true });
}
