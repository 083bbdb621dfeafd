// Finds the rows of a JSON file: a list of records, alone or in an object; records by their ids; or one on each line.
import { fail, positionIn } from "../../base/diagnostic.ts";
import { yaml } from "../../base/libraries.ts";
import { isRecord } from "../../values/scalars.ts";
import { type Cell, cellOf, type Table } from "./table.ts";

type Entry = Record<string, unknown>;

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/gi;

export function readJson(text: string, file: string): Table {
  const { entries, notes } = entriesIn(parsed(text, file), file);
  const headers = [...new Set(entries.flatMap(Object.keys))];
  const rows = entries.map((entry) =>
    headers.map((header) => (Object.hasOwn(entry, header) ? asCell(entry[header]) : undefined)),
  );
  return { headers, rows, notes };
}

function parsed(text: string, file: string): unknown {
  const lines = text.split("\n");
  const filled = lines.filter((line) => line.trim() !== "");
  if (filled.length > 1 && /^\{.*\}$/.test(filled[0]!.trim()))
    return lines.flatMap((line, at) => (line.trim() === "" ? [] : [parsedAt(line, file, at + 1)]));
  return parsedAt(text, file, 1);
}

function parsedAt(text: string, file: string, line: number): unknown {
  try {
    JSON.parse(text);
  } catch (cause) {
    // Not every message of `JSON.parse` says where the fault is.
    const offset =
      /at position (\d+)/.exec(String(cause))?.[1] ??
      yaml().parseDocument(text, { schema: "json" }).errors[0]?.pos[0] ??
      /,\s*[\]}]|\s*$/.exec(text)!.index;
    const position = positionIn(text, Number(offset), { file, line });
    fail({ ...position, code: "bad-row", message: "This is not valid JSON." }, { cause });
  }
  // As a number, 1.10 or a long id would lose digits.
  const asTyped = (token: string): string =>
    token.startsWith('"') || String(Number(token)) === token ? token : `"${token}"`;
  return JSON.parse(text.replace(STRING_OR_NUMBER, asTyped));
}

function entriesIn(data: unknown, file: string): { entries: Entry[]; notes: string[] } {
  if (Array.isArray(data)) return { entries: listed(data, file), notes: [] };
  const parts = Object.entries(isRecord(data) ? data : {});
  const [name, only] = parts.length === 1 ? parts[0]! : [];
  // A wrapper, as in { "books": { … } }, unless the name is the id of the one record in it.
  if (isRecord(only) && !Object.values(only).includes(name)) return entriesIn(only, file);
  if (parts.every(([, part]) => isRecord(part)))
    return { entries: parts.map(([key, part]) => withKey(key, part as Entry)), notes: [] };

  const lists = parts.filter(
    ([, part]) => Array.isArray(part) && part.some((item) => typeof item === "object"),
  );
  if (lists.length > 1) {
    const message = `The file has several lists of records: ${lists.map(([key]) => key).join(", ")}.`;
    fail({ file, code: "bad-row", message, hint: "Hint: put each in a file of its own." });
  }
  const [key, list] = lists[0] ?? [];
  if (key === undefined) return { entries: [data as Entry], notes: [] };
  const note = `The rows are those under "${key}", and what is beside them is left out.`;
  return { entries: listed(list as unknown[], file), notes: parts.length > 1 ? [note] : [] };
}

/** A list of lists has its header first, and a list of texts is one of titles. */
function listed(items: readonly unknown[], file: string): Entry[] {
  const [first, ...others] = items;
  if (!Array.isArray(first)) return items.map((item) => (isRecord(item) ? item : { title: item }));
  return others.map((cells, at) => {
    if (!Array.isArray(cells) || cells.length !== first.length)
      fail({
        file,
        code: "bad-row",
        message: `Row ${at + 2} does not have the header's ${first.length} cells.`,
      });
    return Object.fromEntries(first.map((header, column) => [String(header), cells[column]]));
  });
}

function withKey(key: string, entry: Entry): Entry {
  const isInside = Object.values(entry).some((value) => asCell(value) === key);
  return isInside ? entry : { ...entry, ["key" in entry ? "outerKey" : "key"]: key };
}

function asCell(value: unknown): Cell | undefined {
  if (value === null) return undefined;
  if (typeof value !== "object") return cellOf(String(value as string | number | boolean));
  if (!Array.isArray(value) || value.some((item) => typeof item === "object" && item !== null))
    return Object.keys(value).length > 0 ? value : undefined;
  const items = value.flatMap((item) => (asCell(item) as string | undefined) ?? []);
  return items.length > 0 ? items : undefined;
}
