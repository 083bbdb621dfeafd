import { decodeHTMLStrict } from "entities/decode";
import { type Position, positionIn } from "../base/diagnostic.ts";
import { append } from "../base/memo.ts";
import type { Reporter } from "../base/reporter.ts";
import { clean, fold } from "../base/text.ts";
import type { Syntax } from "../options/settings.ts";
import { textsOf } from "../values/scalars.ts";
import { normalizeLines } from "./decode.ts";
import type { DirectiveArgument } from "./markup/directive-syntax.ts";
import { type DirectiveMarkup, MARKDOWN, type Markup, scan } from "./markup/scanner.ts";
import { type Data, readYaml } from "./yaml/yaml.ts";

/** One `[[!meta]]`, or one entry of the `meta:` map in front matter. */
export interface Meta {
  /** In lower case, as are the keys of `params`. */
  key: string;
  /** The key as it was typed. */
  name: string;
  value: string;
  params: Map<string, string>;
  locate: () => Position;
  /** It is an entry of the `meta:` map. */
  inMap?: true;
}

/** What a page's body says about the page. */
export interface BodyData {
  data: Data;
  metas: Meta[];
  /** Where each field is set, by folded name. */
  positions: Map<string, () => Position>;
}

/** These describe one head tag and not the page, so they are no fields. */
const HEAD_ONLY = new Set(["name", "property", "link", "stylesheet", "script", "openid", "foaf"]);

const DIRECTIVES_ONLY: Syntax = {
  wikilinks: false,
  unprefixed: false,
  delimiters: undefined,
  skipsCode: true,
};

export function mayHoldData(body: string, { unprefixed, delimiters }: Syntax): boolean {
  if (delimiters && body.includes(delimiters[0]!)) return true;
  return body.includes("[[") && (unprefixed || /\[\[!(?:meta|ymlfront|tag)/i.test(body));
}

/** Gathers `[[!meta]]`, `[[!tag]]`, `[[!ymlfront]]` and delimited YAML from a body that begins at `start`. */
export function readBodyData(
  body: string,
  markup: readonly Markup[],
  start: Position,
  reporter: Reporter,
): BodyData {
  const fields = new Map<string, [name: string, value: unknown]>();
  const tags = new Map<string, string[]>();
  const result: BodyData = { data: {}, metas: [], positions: new Map() };

  for (const node of markup.flatMap(withGuardedData)) {
    const locate = (): Position => positionIn(body, node.start, start);
    const set = (name: string, value: unknown): void => {
      if (fold(name) === "tags") for (const tag of splitTags(value)) append(tags, fold(tag), tag);
      else fields.set(fold(name), [name, value]);
      result.positions.set(fold(name), locate);
    };
    const setYaml = (yaml: string, offset: number): void => {
      const data = reporter.attempt(locate, () =>
        readYaml(normalizeLines(yaml), positionIn(body, offset, start)),
      );
      for (const [name, value] of Object.entries(data ?? {})) set(name, value);
    };

    if (node.kind === "yaml") setYaml(node.yaml, node.yamlStart);
    if (node.kind !== "directive") continue;
    if (node.name === "tag" || node.name === "taglink") set("tags", tagsOf(node));
    if (node.name === "ymlfront") {
      const data = node.args.find(({ name }) => name?.toLowerCase() === "data");
      if (data) setYaml(data.value, data.start);
      else reporter.error({ ...locate(), code: "bad-argument", message: "[[!ymlfront]] needs data=." });
    }
    if (node.name === "meta") {
      const meta = readMeta(node, locate);
      if (!meta) {
        reporter.error({ ...locate(), code: "bad-argument", message: '[[!meta]] needs a field="value".' });
        continue;
      }
      warnOfStrayParams(meta, reporter);
      result.metas.push(meta);
      for (const [name, value] of fieldsOfMeta(meta)) set(name, value);
    }
  }

  if (tags.size > 0) fields.set("tags", ["tags", [...tags.values()].map(([first]) => first)]);
  result.data = Object.fromEntries(fields.values());
  return result;
}

/** The `then=` of `[[!if test="enabled(meta)" ...]]`, in which wikis wrap their data, and which always holds. */
export function guardedData(node: Markup): DirectiveArgument | undefined {
  if (node.kind !== "directive" || node.name !== "if") return undefined;
  const [test, then] = ["test", "then"].map((wanted) => node.args.find(({ name }) => name === wanted));
  return test && /^enabled\((?:meta|tag|ymlfront)\)$/.test(test.value.trim()) ? then : undefined;
}

function withGuardedData(node: Markup): Markup[] {
  const then = guardedData(node);
  const inner = then ? scan(then.value, DIRECTIVES_ONLY, MARKDOWN) : [];
  return [node, ...inner.map((each) => ({ ...each, start: node.start }))];
}

function readMeta({ args: [first, ...rest] }: DirectiveMarkup, locate: () => Position): Meta | undefined {
  if (first?.name === undefined) return undefined;
  const text = (value: string): string => clean(decodeHTMLStrict(normalizeLines(value)));
  const params = rest.map(({ name, value }): [string, string] =>
    name === undefined ? [fold(value), ""] : [fold(name), text(value)],
  );
  return {
    key: fold(first.name),
    name: first.name,
    value: text(first.value),
    params: new Map(params),
    locate,
  };
}

/** Catches `title='Two words'`, and a second field in one directive. */
function warnOfStrayParams({ key, name, params, locate }: Meta, reporter: Reporter): void {
  const stray = [...params.keys()].find((param) => param !== "sortas");
  if (stray === undefined || HEAD_ONLY.has(key) || key === "redir") return;
  reporter.warn({
    ...locate(),
    code: "bad-argument",
    message: `[[!meta ${name}]] has no use for "${stray}".`,
    hint: 'Hint: each [[!meta]] sets one field, and a value with spaces goes in "double quotes".',
  });
}

export function fieldsOfMeta({ key, name, value, params }: Meta): [string, string][] {
  if (HEAD_ONLY.has(key) && (params.size > 0 || key !== "name")) return [];
  const sortAs = params.get("sortas");
  const fields: [string, string][] = [[name, value]];
  return sortAs === undefined ? fields : [...fields, [`${name}sort`, sortAs]];
}

/** As in any wiki name, an underscore in a tag stands for a space. */
function tagsOf({ args }: DirectiveMarkup): string[] {
  return args
    .filter(({ name }) => name === undefined)
    .map(({ value }) => clean(value.slice(value.lastIndexOf("|") + 1).replaceAll("_", " ")));
}

/** Tags typed as one string, `a, b`, are the list that was meant. */
export function splitTags(value: unknown): string[] {
  return typeof value === "string" ? textsOf(value.split(",")) : textsOf(value);
}

/** Front matter wins over the body, except that the tags of both count. */
export function mergeData(frontMatter: Data, fromBody: Data): Data {
  const spellings = new Map(Object.keys(frontMatter).map((key) => [fold(key), key]));
  const additions = Object.entries(fromBody).flatMap(([name, value]): [string, unknown][] => {
    const key = spellings.get(fold(name));
    if (key === undefined) return [[name, value]];
    if (name !== "tags")
      return frontMatter[key] === null || frontMatter[key] === undefined ? [[key, value]] : [];
    const own = splitTags(frontMatter[key]);
    const known = new Set(own.map(fold));
    return [[key, [...own, ...splitTags(value).filter((tag) => !known.has(fold(tag)))]]];
  });
  return { ...frontMatter, ...Object.fromEntries(additions) };
}
