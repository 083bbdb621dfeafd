import { remember } from "../../base/memo.ts";
import { callUser } from "../../base/user-code.ts";
import type { Sorter } from "../../options/extensions.ts";
import type { PageRecord } from "../../records/page.ts";
import type { KeyFunction } from "./key-function.ts";

/** One of the site's own sorters. Its `key` is asked once for each page. */
export function ownKey(name: string, sorter: Sorter): KeyFunction {
  const what = `sorter "${name}"`;
  const answers = new Map<string, WeakMap<PageRecord, unknown>>();
  return {
    takes: "anything",
    isSorter: true,
    onlySorts: !("key" in sorter),
    make({ text }) {
      if (!("key" in sorter)) {
        const compare = (a: PageRecord, b: PageRecord): number =>
          callUser(what, a, () => sorter.compare(a, b, text)) || 0;
        return { read: () => undefined, orderings: [{ compare }] };
      }
      const known = remember(answers, text, () => new WeakMap<PageRecord, unknown>());
      return {
        read: (page) => remember(known, page, () => callUser(what, page, () => sorter.key(page, text))),
      };
    },
  };
}
