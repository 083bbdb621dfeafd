import { lazy } from "../base/memo.ts";
import type { Host, StaticFile } from "./host.ts";
import { nameKey, namesInReach } from "./names.ts";
import type { PageRecord } from "./page.ts";
import { Endings } from "./vault.ts";

/** The files of a site that are no pages. They are listed only if something asks. */
export class StaticFiles {
  readonly #host: Host;
  readonly #all = lazy(() => this.#host.files?.() ?? []);
  readonly published = lazy(() => this.#all().filter(({ isPublished }) => isPublished));
  readonly #byKey = lazy(
    () =>
      new Map(
        this.published()
          .toReversed()
          .map((file) => [nameKey(file.name), file]),
      ),
  );
  readonly #byName = lazy(() => new Map(this.published().map((file) => [file.name, file])));
  /** The published ones, and then the others. */
  readonly #endings = lazy(() =>
    [this.published(), this.#all().filter(({ isPublished }) => !isPublished)].map(
      (files) => new Endings(files),
    ),
  );

  constructor(host: Host) {
    this.#host = host;
  }

  /** The published file with this whole name, in any case. */
  named(name: string): StaticFile | undefined {
    return this.#byName().get(name) ?? this.#byKey().get(nameKey(name));
  }

  /** What a link in the page `from` may mean, if a file is found by the end of its path as in Obsidian. */
  nearest(link: string, from: PageRecord): StaticFile[] {
    const [path = link] = /^\.{0,2}\//.test(link) ? namesInReach(link, from.name) : [];
    return (
      this.#endings()
        .map((files) => files.nearest(path, from.name))
        .find(({ length }) => length > 0) ?? []
    );
  }
}
