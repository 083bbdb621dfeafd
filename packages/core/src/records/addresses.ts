import { lazy } from "../base/memo.ts";
import { foldCase } from "../base/text.ts";
import type { Host } from "./host.ts";
import { decodePath, encodePath, hasScheme, namesInReach, withoutSuffix } from "./names.ts";
import type { PageRecord } from "./page.ts";
import type { Records } from "./records.ts";

/** The way between addresses within the site, the links that lead to them, and the pages that are there. */
export class Addresses {
  readonly #host: Host;
  readonly #byUrl: () => Map<string, PageRecord>;

  constructor({ host, pages }: Pick<Records, "host" | "pages">) {
    this.#host = host;
    this.#byUrl = lazy(
      () => new Map(pages.all.flatMap((page) => (page.url ? [[urlKey(page.url), page] as const] : []))),
    );
  }

  href(url: string): string {
    if (hasScheme(url)) return url;
    const path = withoutSuffix(url);
    this.#host.linked?.add(path);
    return encodePath(this.#host.href?.(path) ?? path) + url.slice(path.length);
  }

  hrefOf(page: PageRecord): string | undefined {
    return page.url === undefined ? undefined : this.href(page.url);
  }

  /** The link to a static file, which is looked for as a page would be. */
  hrefOfFile(link: string, from: PageRecord): string | undefined {
    for (const path of namesInReach(link, from.name)) {
      const url = path.split("/").includes("..") ? undefined : this.#host.findFile?.(path);
      if (url !== undefined) return this.href(url);
    }
    return undefined;
  }

  /** The page published at an address, with or without the site's prefix. */
  pageAt(url: string): PageRecord | undefined {
    const prefix = this.href("/").replace(/\/$/, "");
    const bare = prefix && url.startsWith(`${prefix}/`) ? url.slice(prefix.length) : url;
    return this.#byUrl().get(urlKey(url)) ?? this.#byUrl().get(urlKey(bare));
  }
}

function urlKey(url: string): string {
  return foldCase(decodePath(url)).replace(/(?:\/index)?\.html$|\/$/, "");
}
