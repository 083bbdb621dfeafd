import { foldCase } from "../../base/text.ts";
import type { SpecNode } from "./parse.ts";

/** What a spec says of the pages in a folder, of which nothing else is known: `undefined` if some may pass. */
export function verdictOnFolder(node: SpecNode, folder: string): boolean | undefined {
  if (node.kind === "not") {
    const inner = verdictOnFolder(node.operand, folder);
    return inner === undefined ? undefined : !inner;
  }
  if ("operands" in node) {
    const verdicts = node.operands.map((operand) => verdictOnFolder(operand, folder));
    const decisive = node.kind === "or";
    return verdicts.includes(decisive) ? decisive : verdicts.includes(undefined) ? undefined : !decisive;
  }
  const [glob, ...more] = node.kind === "call" && ["glob", "page"].includes(node.name) ? node.argument : [];
  if (typeof glob !== "string" || glob.startsWith(".")) return undefined;
  const [, fixed = "", rest = ""] = /^\/?([^*?]*)(.*)/s.exec(foldCase(glob))!;
  const start = folder && `${foldCase(folder)}/`;
  if (start.startsWith(fixed) && rest === "*" && more.length === 0) return true;
  return fixed.startsWith(start) || (start.startsWith(fixed) && (rest !== "" || more.length > 0))
    ? undefined
    : false;
}
