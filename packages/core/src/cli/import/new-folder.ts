import {
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative } from "node:path";
import { fail } from "../../base/diagnostic.ts";
import { isInside } from "../../node/folders.ts";

/** A file's text, or the file that it is a copy of. */
export type Content = string | { copyOf: string };

/** Writes all the files into a folder that is new or empty, or else none of them. `name` is the folder as typed. */
export function writeNewFolder(folder: string, name: string, files: ReadonlyMap<string, Content>): void {
  const stray = [...files.keys()].find((file) => !isInside(folder, join(folder, file)));
  if (stray !== undefined)
    fail({ code: "unwritable", message: `"${stray}" would be outside "${name}", so nothing was written.` });
  const made = new Set<string>();
  try {
    refuseIfUsed(folder, name);
    const topmost = mkdirSync(folder, { recursive: true });
    if (topmost !== undefined) made.add(topmost);
    for (const [file, content] of files) {
      const path = join(folder, file);
      made.add(join(folder, file.split("/")[0]!));
      mkdirSync(dirname(path), { recursive: true });
      // On some disks, a name that differs only in case would replace an earlier file.
      if (typeof content === "string") writeFileSync(path, content, { flag: "wx" });
      else copyFileSync(content.copyOf, path, constants.COPYFILE_EXCL);
    }
  } catch (cause) {
    const { code, path = folder, dest = path } = cause as NodeJS.ErrnoException & { dest?: string };
    if (code === undefined) throw cause;
    for (const each of made) if (existsSync(each)) rmSync(each, { recursive: true });
    const place = isInside(folder, dest) && dest !== folder ? `, at ${relative(folder, dest)}` : "";
    fail(
      { code: "unwritable", message: `The folder "${name}" cannot be written (${code})${place}.` },
      { cause },
    );
  }
}

function refuseIfUsed(folder: string, name: string): void {
  const found = statSync(folder, { throwIfNoEntry: false });
  if (!found) return;
  const [first] = found.isDirectory() ? readdirSync(folder).sort() : [];
  if (found.isDirectory() && first === undefined) return;
  fail({
    code: "unwritable",
    message:
      first === undefined
        ? `"${name}" is a file, not a folder.`
        : `The folder "${name}" is not empty: it has ${first}.`,
    hint: "Hint: name a new or empty folder. Nothing was written.",
  });
}
