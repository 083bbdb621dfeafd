// How Obsidian finds what a link names.
import { append, lazy } from "../base/memo.ts";
import { fold } from "../base/text.ts";
import { textsOf } from "../values/scalars.ts";
import { baseName, joinName, nameKey, namesInReach, pageName } from "./names.ts";
import type { PageRecord } from "./page.ts";

interface Named {
  name: string;
}

/** Finds pages or files by the end of their paths. */
export class Endings<Each extends Named> {
  readonly #byLastPart = new Map<string, Each[]>();

  constructor(all: Iterable<Each>) {
    for (const each of all) append(this.#byLastPart, nameKey(baseName(each.name)), each);
  }

  /** Of those whose paths end in `path`, the nearest to the page `from`: more than one if they tie. */
  nearest(path: string, from: string): Each[] {
    const ending = nameKey(`/${path}`);
    const alike = this.#byLastPart.get(nameKey(baseName(path))) ?? [];
    return nearestOf(
      alike.filter(({ name }) => nameKey(`/${name}`).endsWith(ending)),
      from,
    );
  }
}

/** Those that share the most folders with `from`, and of them the least deep. */
function nearestOf<Each extends Named>(all: readonly Each[], from: string): Each[] {
  const own = from.split("/");
  const distances = all.map(({ name }) => {
    const folders = name.split("/").slice(0, -1);
    const parting = folders.findIndex((folder, at) => folder !== own[at]);
    return folders.length - 1000 * (parting === -1 ? folders.length : parting);
  });
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  return all.filter((_, at) => distances[at] === least);
}

interface Notes {
  readonly inOrder: readonly PageRecord[];
  named(name: string): PageRecord | undefined;
}

/** A page is found by its path, then by its file name anywhere, then by its `aliases`. */
export class Vault {
  readonly #pages: Notes;
  readonly #endings = lazy(() => new Endings(this.#pages.inOrder));
  readonly #byAlias = lazy(() => {
    const pages = new Map<string, PageRecord[]>();
    for (const page of this.#pages.inOrder)
      for (const alias of new Set(textsOf(page.get("aliases")).map(fold))) append(pages, alias, page);
    return pages;
  });

  constructor(pages: Notes) {
    this.#pages = pages;
  }

  *namesFor(link: string, from: string): Generator<string> {
    if (link.trim() === "") return;
    yield* this.#pathsFor(link, from);
    for (const { name } of this.#found(link, from)) yield name;
  }

  /** The pages that a link could equally well mean, if there are several. */
  rivalsFor(link: string, from: string): PageRecord[] {
    if (this.#pathsFor(link, from).some((name) => this.#pages.named(name))) return [];
    const found = this.#found(link, from);
    return new Set(found.map(({ name }) => name)).size > 1 ? found : [];
  }

  #pathsFor(link: string, from: string): string[] {
    const path = withoutMd(link);
    if (/^\.\.?\//.test(path)) return [...namesInReach(path, from)];
    const root = this.#pages.named(from)?.source.root ?? "";
    return [pageName(joinName(root, path)), pageName(path)];
  }

  #found(link: string, from: string): PageRecord[] {
    if (/^\.{0,2}\//.test(link.trim())) return [];
    const byName = this.#endings().nearest(pageName(withoutMd(link)), from);
    return byName.length > 0 ? byName : nearestOf(this.#byAlias().get(fold(link)) ?? [], from);
  }
}

function withoutMd(link: string): string {
  return link.trim().replace(/\.md$/i, "");
}
