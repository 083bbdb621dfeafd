import { type Document, isScalar, parseDocument, Scalar, visit } from "yaml";
import { fail, type Position, positionIn } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { isRecord } from "../values/text.ts";
import { readFlatYaml } from "./flat-yaml.ts";

export type Data = Record<string, unknown>;

const DEEPEST_BRACKETS = 200;

/**
 * Reads a block of fields that begins at `start`. A number or boolean that would not print back as it was
 * typed (`1.10`, `007`) stays text, and so does every date.
 */
export function readYaml(text: string, start: Position): Data {
  return readFlatYaml(text) ?? readFullYaml(text, start);
}

export function readFullYaml(typed: string, start: Position): Data {
  // Text pasted from a word processor has no-break spaces where YAML needs plain ones.
  const text = typed.replace(/^([\p{L}\p{N}_-]+:| *-)\u00A0/gmu, "$1 ");
  const refuse = (offset: number, message: string, hint?: string): never =>
    fail({ ...positionIn(text, offset, start), ...lineAt(text, offset), code: "bad-yaml", message, hint });

  if (deepestBracket(text) > DEEPEST_BRACKETS) refuse(0, "The YAML is nested too deeply.");
  const document = parseDocument(text, {
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: "error",
  });
  const [error] = document.errors;
  if (error) {
    const hint = /nested mappings|flow|reserved|scalar at node end/i.test(error.message)
      ? 'Hint: put a value in quotes if it holds ": " or starts with a mark such as {, [, * or @.'
      : undefined;
    refuse(error.pos[0], `The YAML is not valid: ${error.message}.`, hint);
  }

  let data: unknown;
  try {
    keepAsTyped(document, text, (offset, key) => refuse(offset, `The key "${key}" is given twice.`));
    data = document.toJS({ maxAliasCount: LIMITS.yamlAliases.most }) ?? {};
  } catch (cause) {
    if (!(cause instanceof ReferenceError || cause instanceof RangeError)) throw cause;
    const { most, what } = LIMITS.yamlAliases;
    const excessive = `There are more than ${most.toLocaleString("en")} ${what}.`;
    refuse(0, /excessive/i.test(cause.message) ? excessive : `The YAML is not valid: ${cause.message}.`);
  }
  if (isRecord(data)) return data;
  return refuse(
    Math.max(0, text.search(/\S/)),
    'This block is read as YAML, but holds no "key: value" lines.',
    "Hint: put a space after each colon. To open a page with a rule, write *** and not ---.",
  );
}

function keepAsTyped(
  document: Document,
  text: string,
  onRepeat: (offset: number, key: string) => never,
): void {
  visit(document, {
    Scalar(_, node) {
      const changed = typeof node.value === "number" || typeof node.value === "boolean";
      if (changed && node.source !== undefined && String(node.value) !== node.source)
        node.value = node.source;
    },
    Map(_, node) {
      // To YAML, an unquoted {{$x}} is a map inside a map.
      const source = node.flow && node.range ? text.slice(node.range[0], node.range[1]) : "";
      if (/^\{\{\+?\$/.test(source)) return new Scalar(source);
      const keys = new Set<string>();
      for (const { key } of node.items) {
        if (!isScalar(key) || key.source === undefined || key.source === "<<") continue;
        if (keys.has(key.source)) onRepeat(key.range?.[0] ?? 0, key.source);
        keys.add(key.source);
      }
      return undefined;
    },
  });
}

/** The parser takes quadratic time over a long run of opening brackets. */
function deepestBracket(text: string): number {
  let deepest = 0;
  for (const [run] of text.matchAll(/[[{][[{ ]*/g))
    deepest = Math.max(deepest, run.replaceAll(" ", "").length);
  return deepest;
}

function lineAt(text: string, offset: number): { text: string; caret: number } {
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const end = text.indexOf("\n", offset);
  return { text: text.slice(start, end === -1 ? undefined : end), caret: offset - start };
}
