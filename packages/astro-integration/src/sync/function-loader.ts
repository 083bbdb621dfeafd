import { fail, isRecord } from "@cardfile/core/host";
import type { Loader } from "astro/loaders";
import type { Data } from "../options.ts";

/** A loader that is a plain function, as an object. Only an object sees its entries after the schema. */
export function asObjectLoader(load: () => unknown): Loader {
  return {
    name: load.name || "loader",
    async load(context) {
      const records = recordsOf(await load(), context.collection);
      context.store.clear();
      for (const [id, data] of records)
        context.store.set({ id, data: await context.parseData({ id, data }) });
    },
  };
}

function recordsOf(result: unknown, collection: string): [id: string, data: Data][] {
  const refuse = (fault: string): never =>
    fail({ code: "host", message: `The loader of the collection "${collection}" returned ${fault}.` });
  if (Array.isArray(result)) {
    return result.map((data: unknown, at) =>
      isRecord(data) && typeof data.id === "string" && data.id !== ""
        ? [data.id, data]
        : refuse(`an entry without a string as its id, at index ${at}`),
    );
  }
  if (!isRecord(result)) return refuse("neither an array nor an object");
  return Object.entries(result).map(([id, data]) =>
    isRecord(data) && (!data.id || data.id === id)
      ? [id, data]
      : refuse(`something other than an entry with that id under the key "${id}"`),
  );
}
