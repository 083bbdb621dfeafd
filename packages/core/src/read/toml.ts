import { fail } from "../base/diagnostic.ts";
import { toml } from "../base/libraries.ts";
import { enforce } from "../base/limits.ts";
import { isRecord } from "../values/scalars.ts";
import type { Data } from "./yaml/yaml.ts";

/** Reads front matter in TOML, from the end of its opening fence. A date stays text, as it does in YAML. */
export function readToml(text: string, file: string): Data {
  const { parse, TomlError } = toml();
  enforce("yamlLength", text.length, { file, line: 1, column: 1 });
  try {
    return withDatesAsText(parse(text, { integersAsBigInt: "asNeeded" })) as Data;
  } catch (cause) {
    if (!(cause instanceof TomlError)) throw cause;
    const { line, column } = cause;
    const reason = cause.message.split("\n")[0]!.replace(/^Invalid TOML document: /, "");
    const place = { file, line, column, text: text.split("\n")[line - 1], caret: column - 1 };
    return fail({ ...place, code: "bad-front-matter", message: `The TOML is not valid: ${reason}.` });
  }
}

function withDatesAsText(value: unknown): unknown {
  const { TomlDate } = toml();
  if (value instanceof TomlDate) return value.toISOString().replace(".000", "");
  if (typeof value === "bigint") return String(value);
  if (Array.isArray(value)) return value.map(withDatesAsText);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withDatesAsText(inner)]));
}
