// Collections without a loader. Astro gives each a `glob()` after it has read the content config, too late for
// Cardfile to wrap it. So Cardfile gives it that same loader first.
import { existsSync, readdirSync } from "node:fs";
import { isRecord } from "@cardfile/core/host";
import type { AstroConfig } from "astro";
import type { glob, Loader } from "astro/loaders";
import { withoutExtension } from "../addresses.ts";
import type { Data } from "../options.ts";
import type { UnseenCollections } from "../unseen.ts";
import { entryTypesOf, madeGlobs } from "./loaders.ts";
import { importBesideAstro, majorVersion } from "./packages.ts";

const DATA_EXTENSION = /^\.(?:json|ya?ml|toml)$/;

/** `"emulated"` runs them through a loader, and `"old"` through Astro 4's code, in which there is none to wrap. */
function treatment(config: AstroConfig): "emulated" | "old" | "none" {
  const legacy = config.legacy as { collections?: boolean; collectionsBackwardsCompat?: boolean } | undefined;
  if (majorVersion(config) === 5) return legacy?.collections ? "old" : "emulated";
  return legacy?.collectionsBackwardsCompat ? "emulated" : "none";
}

/** The folders of `src/content`. */
function contentFolders({ srcDir }: AstroConfig): string[] {
  const folder = new URL("content/", srcDir);
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  return entries.filter((entry) => entry.isDirectory() && !/^[_.]/.test(entry.name)).map(({ name }) => name);
}

/** The site's definitions, with a loader for each collection that Astro would give one. */
export function withLoaders(definitions: Data, config: AstroConfig): Data {
  const lacksLoader = (definition: unknown): definition is Data => isRecord(definition) && !definition.loader;
  const given = Object.entries(definitions);
  if (given.length > 0 && !given.some(([, each]) => lacksLoader(each))) return definitions;
  if (treatment(config) !== "emulated") return definitions;

  // While no collection has a loader, every folder is one.
  const folders = given.every(([, each]) => lacksLoader(each)) ? contentFolders(config) : [];
  const undeclared = folders.filter((name) => !(name in definitions)).map((name) => [name, {}] as const);
  const isFive = majorVersion(config) === 5;
  const all = [...given, ...undeclared].map(([name, definition]) => {
    if (!lacksLoader(definition)) return [name, definition];
    const isData = definition.type === "data";
    const flags = isFive && !isData && name in definitions ? { _legacy: true } : {};
    return [
      name,
      { ...definition, ...flags, type: "content_layer", loader: loaderFor(name, isData, isFive) },
    ];
  });
  return Object.fromEntries(all) as Data;
}

function loaderFor(name: string, isData: boolean, isFive: boolean): Loader {
  let inner: Loader | undefined;
  const loader: Loader = {
    name: "glob-loader",
    async load(context) {
      const loaders = await importBesideAstro<{ glob: typeof glob }>(context.config, "astro/loaders");
      const extensions = [...entryTypesOf(context).keys()].filter(
        (each) => DATA_EXTENSION.test(each) === isData,
      );
      const files = `*{${extensions.join(",")}}`;
      inner ??= loaders.glob({
        base: new URL(`content/${name}/`, context.config.srcDir),
        pattern: [`**/${files}`, `!**/_*/**/${files}`, `!**/_${files}`],
        ...(isFive && !isData && { _legacy: true }),
        ...(isFive && isData && { generateId: ({ entry }) => withoutExtension(entry) }),
        ...(!isFive && {
          generateId: ({ entry, data }) => (data.slug ? String(data.slug as string) : entry),
        }),
      });
      await inner.load(context);
    },
  };
  madeGlobs.add(loader);
  return loader;
}

/** The collections that Astro has and that cannot be given a loader, with the way to bring them in. */
export function loaderless(config: AstroConfig, hasConfig: boolean): UnseenCollections {
  const names = contentFolders(config);
  const how = names.length > 0 && majorVersion(config) === 5 ? treatment(config) : "none";
  if (how === "old") return { names, hint: "Hint: turn legacy.collections off in Astro's config." };
  return {
    names: how === "none" || hasConfig ? [] : names,
    hint: "Hint: define it in src/content.config.ts.",
  };
}
