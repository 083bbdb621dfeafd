import type { Position } from "../../base/diagnostic.ts";
import { yaml } from "../../base/libraries.ts";
import { enforce, LIMITS } from "../../base/limits.ts";

/** Refuses text that the parser would be slow over: it takes quadratic time over deep brackets. */
export function checkYamlText(text: string, start: Position): void {
  enforce("yamlLength", text.length, start);
  if ((text.match(/[[{]/g)?.length ?? 0) <= LIMITS.yamlDepth.most) return;
  const { Lexer } = yaml();
  let depth = 0;
  for (const token of new Lexer().lex(text)) {
    if (token === "[" || token === "{") enforce("yamlDepth", ++depth, start);
    else if (token === "]" || token === "}") depth = Math.max(0, depth - 1);
  }
}

/** Refuses data that is huge or endless once each alias counts as the copy that it stands for. */
export function checkYamlData(data: unknown, start: Position): void {
  let size = 0;
  const measure = (value: unknown, depth: number): void => {
    enforce("yamlDepth", depth, start);
    enforce("yamlSize", (size += typeof value === "string" ? value.length + 1 : 1), start);
    if (typeof value !== "object" || value === null) return;
    for (const inner of Object.values(value)) measure(inner, depth + 1);
  };
  measure(data, 0);
}
