import type { Position } from "../base/diagnostic.ts";
import { fold } from "../base/text.ts";
import { isRecord, textsOf, toText } from "../values/scalars.ts";
import { fieldsOfMeta, type Meta } from "./body-data.ts";
import type { Data } from "./yaml/yaml.ts";

/** For these a list is one value; for the rest it is one tag an item. */
const JOINED = new Set(["keywords", "robots", "author"]);

/**
 * Reads the `meta:` map of front matter. An entry is a value, a list of them, or a map in which `value` stands
 * beside the parameters that `[[!meta]]` would take.
 */
export function readMetaMap(data: Data, locate: () => Position): { metas: Meta[]; data: Data } | undefined {
  const map = data.meta ?? data.Meta ?? data.META;
  if (!isRecord(map)) return undefined;
  const metas = Object.entries(map).flatMap(([name, entry]) => {
    const key = fold(name);
    const items: unknown[] = Array.isArray(entry) && !JOINED.has(key) ? entry : [entry];
    return items.flatMap((item): Meta[] => {
      const { value, ...params } = isRecord(item) ? item : { value: item };
      const text = textsOf(value).join(", ");
      const pairs = Object.entries(params).flatMap(([param, given]): [string, string][] =>
        given === false ? [] : [[fold(param), given === true ? "" : toText(given)]],
      );
      return text ? [{ key, name, value: text, params: new Map(pairs), locate, inMap: true }] : [];
    });
  });
  return { metas, data: Object.fromEntries(metas.flatMap(fieldsOfMeta)) };
}
