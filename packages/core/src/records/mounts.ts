import type { Finding } from "../base/diagnostic.ts";
import { compareCodePoints, foldCase } from "../base/text.ts";
import type { Host } from "./host.ts";
import { pageName } from "./names.ts";

/** What a name or a glob has become, if an option has given its first folder another name. */
export function mountedName({ mounts = {} }: Host, typed: string): string | undefined {
  const [, folder = "", rest] = /^\/?([^/]+)\/(.*)/s.exec(typed) ?? [];
  if (!Object.hasOwn(mounts, folder)) return undefined;
  const name = pageName(`${mounts[folder]}/${rest}`);
  return name.startsWith(`${folder}/`) ? undefined : name;
}

export function renamed(typed: string, name: string): Finding {
  return {
    code: "missing-page",
    message: `"${typed}" names no page, because the mount option has renamed that folder.`,
    hint: `Hint: write "${name}", or keep the old names by using urls in place of mount.`,
  };
}

/** What to say of a name that begins with a folder which is none of the host's collections. */
export function hintForCollection({ collectionFolders = [] }: Host, name: string): string | undefined {
  const [first] = foldCase(name).split("/");
  const mayHoldIt = (folder: string): boolean => folder === "" || foldCase(folder).split("/")[0] === first;
  if (collectionFolders.length === 0 || collectionFolders.some(mayHoldIt)) return undefined;
  const others = [...new Set(collectionFolders)].sort(compareCodePoints).join(", ");
  return `Hint: define a collection for "${first}", or use one of these: ${others}.`;
}
