import { run } from "../../src/cli/program.ts";
import { type Files, folderOf } from "./markup.ts";

export async function cardfileIn(folder: string, ...args: string[]) {
  const printed = { out: "", err: "" };
  const status = await run(args, {
    folder,
    out: (text) => (printed.out += text),
    err: (text) => (printed.err += text),
  });
  return { status, ...printed };
}

export const cardfile = (files: Files, ...args: string[]) => cardfileIn(folderOf(files), ...args);
