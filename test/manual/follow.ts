// Does to a site what a step of a tutorial tells its reader to do.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Block } from "./blocks.ts";

type Edit = (text: string, code: string, line: string) => string;

function atLine(text: string, part: string, change: (line: string) => string): string {
  const lines = text.split(/(?<=\n)/);
  const found = lines.filter((line) => line.includes(part));
  if (found.length !== 1) throw new Error(`${found.length} lines have "${part}".`);
  return lines.map((line) => (line === found[0] ? change(line) : line)).join("");
}

const EDITS: [instruction: RegExp, edit: Edit][] = [
  [/Create `(?<file>[^`]+)`:$/, (_, code) => code],
  [/at the top of `(?<file>[^`]+)`:$/, (text, code) => code + text],
  [/at the end of `(?<file>[^`]+)`:$/, (text, code) => text + code],
  [
    /In `(?<file>[^`]+)`, add this after the line that has `(?<line>[^`]+)`:$/,
    (text, code, part) => atLine(text, part, (line) => line + code),
  ],
  [
    /In `(?<file>[^`]+)`, replace the line that has `(?<line>[^`]+)` with this/,
    (text, code, part) => atLine(text, part, () => code),
  ],
];

/** Of the shell's commands only `rm` is run. The others get the blog and install Cardfile. */
export function follow({ lead, kind, text: code }: Block, folder: string): void {
  if (kind === "sh") {
    for (const file of /^rm (.*)/m.exec(code)?.[1]!.split(" ") ?? []) rmSync(join(folder, file));
    return;
  }
  const [instruction, edit] = EDITS.find(([pattern]) => pattern.test(lead)) ?? [];
  if (!instruction || !edit) throw new Error(`This does not say where its code goes: ${lead}`);
  const { file = "", line = "" } = instruction.exec(lead)!.groups!;
  const path = join(folder, file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, edit(existsSync(path) ? readFileSync(path, "utf8") : "", code, line));
}
