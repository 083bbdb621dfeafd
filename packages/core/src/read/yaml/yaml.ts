import type { Document } from "yaml";
import { CardfileError, fail, type Position, positionIn } from "../../base/diagnostic.ts";
import { yaml } from "../../base/libraries.ts";
import { LIMITS, refuse as refuseLimit } from "../../base/limits.ts";
import { isRecord } from "../../values/scalars.ts";
import { readFlatYaml } from "./flat-yaml.ts";
import { checkYamlData, checkYamlText } from "./yaml-size.ts";

export type Data = Record<string, unknown>;

/** A line's indent, its dash and its key, with the spaces after them. */
const LINE_OPENING = /(?<=^|\n)[ \u00A0]*(?:-[ \u00A0]+)?(?:[\p{L}\p{N}_-]+\u00A0?:[ \u00A0]*)?/gu;
const QUOTING_HINT =
  'Hint: put a value in quotes if it holds ": " or starts with a mark such as {, [, * or @.';

/**
 * Reads a block of fields that begins at `start`. A number or boolean that would not print back as it was
 * typed (`1.10`, `007`) stays text, and so does every date.
 */
export function readYaml(text: string, start: Position): Data {
  return readFlatYaml(text) ?? readFullYaml(text, start);
}

export function readFullYaml(typed: string, start: Position): Data {
  // Text pasted from a word processor has no-break spaces where YAML needs plain ones.
  const text = typed.includes("\u00A0")
    ? typed.replace(LINE_OPENING, (opening) => opening.replaceAll("\u00A0", " "))
    : typed;
  const refuse = (offset: number, message: string, hint?: string): never =>
    fail({ ...positionIn(text, offset, start), ...lineAt(text, offset), code: "bad-yaml", message, hint });

  checkYamlText(text, start);
  const document = yaml().parseDocument(text, {
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: "error",
  });
  // A value such as !important is read as a tag, and would silently be empty.
  const error = document.errors[0] ?? document.warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
  if (error?.code === "RESOURCE_EXHAUSTION") refuseLimit("yamlDepth", start);
  if (error) {
    const hint = /nested mappings|flow|reserved|tag|scalar at node end/i.test(error.message)
      ? QUOTING_HINT
      : undefined;
    refuse(error.pos[0], `The YAML is not valid: ${error.message}.`, hint);
  }

  let data: unknown;
  try {
    keepAsTyped(document, text, (offset, key) => refuse(offset, `The key "${key}" is given twice.`));
    data = document.toJS({ maxAliasCount: LIMITS.yamlAliases.most }) ?? {};
  } catch (cause) {
    if (cause instanceof CardfileError || !(cause instanceof Error)) throw cause;
    if (cause instanceof RangeError) refuseLimit("yamlDepth", start);
    if (/excessive/i.test(cause.message)) refuseLimit("yamlAliases", start);
    const alias = /^Unresolved alias.*: (.+)$/s.exec(cause.message)?.[1];
    if (alias === undefined) refuse(0, `The YAML is not valid: ${cause.message}.`);
    refuse(text.indexOf(`*${alias}`), `The YAML is not valid: *${alias} names no anchor.`, QUOTING_HINT);
  }
  checkYamlData(data, start);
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
  const { isScalar, Scalar, visit } = yaml();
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

function lineAt(text: string, offset: number): { text: string; caret: number } {
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const end = text.indexOf("\n", offset);
  return { text: text.slice(start, end === -1 ? undefined : end), caret: offset - start };
}
