import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";
import type { Host } from "@cardfile/core/host";
import { isInside, listFiles } from "@cardfile/core/host/node";
import type Picomatch from "picomatch";
import type { Project } from "./project.ts";

type StaticFile = ReturnType<NonNullable<Host["files"]>>[number];

/** What the passthrough copies will publish, and then the other files of the input folder. */
export function staticFilesOf(project: Project): StaticFile[] {
  const { config, internals, files, input } = project;
  const isOutput = ({ file }: StaticFile): boolean => isInside(config.directories.output, file);
  const published = internals.copies.flatMap((copy) => copiedBy(project, copy));
  const sources = new Set(published.map(({ file }) => file));
  const others = files.filesIn(input, false).filter(({ file }) => !sources.has(file));
  const byName = new Map(
    [...others, ...published].filter((file) => !isOutput(file)).map((file) => [file.name, file]),
  );
  return [...byName.values()];
}

function copiedBy(project: Project, copy: { from: string; to: string | undefined }): StaticFile[] {
  // Few builds list their files, so only those load it.
  const picomatch = createRequire(import.meta.url)("picomatch") as typeof Picomatch;
  const from = posix.normalize(copy.from);
  const { base, isGlob } = picomatch.scan(from);
  const isFile = !isGlob && statSync(from, { throwIfNoEntry: false })?.isFile();
  const under = isFile ? [from] : listFiles(base || ".").map((path) => posix.join(base, path));

  const nameOf = (file: string): string => {
    const { to } = copy;
    if (to === undefined) return isInside(project.input, file) ? project.pathOf(file) : file;
    // A glob's files all land in one folder.
    if (isGlob || (isFile && to.endsWith("/"))) return posix.join(to, posix.basename(file));
    return posix.join(to, posix.relative(from, file));
  };
  return (isGlob ? under.filter((file) => picomatch.isMatch(file, from)) : under).map((file) => ({
    name: posix.join("/", nameOf(file)).slice(1),
    file,
    isPublished: true,
  }));
}
