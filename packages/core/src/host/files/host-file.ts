import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CardfileError } from "../../base/diagnostic.ts";
import { lazy, memoize } from "../../base/memo.ts";
import { Reporter } from "../../base/reporter.ts";
import { fold } from "../../base/text.ts";
import { listFiles } from "../../node/folders.ts";
import {
  bodyLineAfter,
  type Fences,
  misplacedFrontMatter,
  parseSource,
  readText,
  type SourceFile,
  withUsualFences,
} from "../../node/source-file.ts";
import type { Settings } from "../../options/settings.ts";
import { type BodyData, mayHoldData, mergeData, readBodyData } from "../../read/body-data.ts";
import { looksMisread, normalizeLines } from "../../read/decode.ts";
import { isMarkdownFile } from "../../read/markdown-files.ts";
import { BRACES } from "../../read/markup/host-tags.ts";
import { type Format, MARKDOWN, mayHoldMarkup, scan } from "../../read/markup/scanner.ts";
import { type Data, readYaml } from "../../read/yaml/yaml.ts";
import { DATE_FIELDS } from "../../records/fields.ts";
import { isRecord } from "../../values/scalars.ts";

/** A file as the host's own front-matter parser read it. */
export interface ReadByHost {
  path: string;
  /** Its name in messages. */
  file: string;
  /** The content folder that it is in. */
  root: string;
  format: Format;
  /** What the parser made of the front matter, or `undefined` if it refused it. */
  data: unknown;
  /** The front matter from the end of its opening `---`, if there is any and it is YAML. */
  yaml: string | undefined;
  body: string;
  fences?: Fences | undefined;
  /** The line on which the body begins, if the front matter is in another language than YAML. */
  lineAfterOther?: number | undefined;
}

/** A file as Cardfile reads it, and what the host should go on with. */
export interface HostFile {
  /** The host's data, with what the body declares. */
  data: Data;
  /** The body for the host, if that differs from the one it read. */
  repairedBody: string | undefined;
  body: string;
  bodyLine: number;
  frontMatter: string;
  /** The file's own fields as they were typed, read on first use. */
  typed(): Data;
  /** Reports what was wrong with the file. */
  report(reporter: Reporter): void;
  /** Whether the host could not have gone on, so that the build must stop whether or not Cardfile is used. */
  isBroken: boolean;
  /** Whether the host has misread it, and is left to go on with that. */
  isGarbled: boolean;
}

/** Below this many aliases, a block cannot grow to a size that matters. */
const MANY_ALIASES = 10;

/** The one way in for the files of both hosts: it repairs what they misread, and lifts data out of the body. */
export class HostFileReader {
  readonly #settings: Settings;
  readonly #reserved: readonly string[];

  /** `reserved` are the keys that the body must not set in the host's data. */
  constructor(settings: Settings, reserved: readonly string[]) {
    this.#settings = settings;
    this.#reserved = reserved;
  }

  /** Whether aliases could blow this block up in the host, which has no limit of its own. */
  static isExplosive(yaml: string): boolean {
    if (!yaml.includes("&") || (yaml.match(/[\s,[]\*\S/g)?.length ?? 0) < MANY_ALIASES) return false;
    try {
      readYaml(yaml, {});
      return false;
    } catch {
      return true;
    }
  }

  read(given: ReadByHost): HostFile {
    const { file, format, yaml } = given;
    const faults = new Reporter();
    const locate = (): { file: string } => ({ file });
    const isRefused = given.data === undefined;
    const isMisread = wasMisread(given);
    const reread =
      isRefused || isMisread || !isRecord(given.data)
        ? faults.attempt(locate, () => readAgain(given, faults))
        : undefined;
    const misplaced = !reread && yaml === undefined ? misplacedFrontMatter(given.body, file) : undefined;
    if (misplaced) faults.warn(misplaced);

    const body = reread?.body ?? given.body;
    const bodyLine =
      reread?.bodyLine ?? (yaml === undefined ? (given.lineAfterOther ?? 1) : bodyLineAfter(yaml));
    const { syntax } = this.#settings;
    // The same faults are reported when the page is indexed.
    const fromBody = mayHoldData(body, syntax)
      ? readBodyData(body, scan(body, syntax, format), { file, line: bodyLine }, new Reporter())
      : undefined;

    // A site that uses no markup must build as it always did, garbled or not.
    const repairs =
      reread !== undefined && (isRefused || this.#hasMarkup(body, format) || this.#usesMarkup(given.root));
    const own = repairs ? this.#forHost(reread.data) : isRecord(given.data) ? given.data : {};
    const data = fromBody && (repairs || !isMisread) ? mergeData(own, this.#promoted(fromBody, own)) : own;

    const frontMatter = reread?.frontMatter ?? yaml ?? "";
    return {
      data,
      repairedBody: repairs ? body : undefined,
      body,
      bodyLine,
      frontMatter,
      isBroken: isRefused && !reread,
      isGarbled: isMisread && !repairs,
      typed: lazy(() => {
        const typed = reread?.data ?? (yaml === undefined ? own : typedOr(own, yaml));
        return fromBody ? mergeData(typed, fromBody.data) : typed;
      }),
      report(reporter) {
        for (const found of faults.diagnostics) {
          if (found.level === "error" && isRefused) reporter.error(found);
          else reporter.warn(found);
        }
      },
    };
  }

  /** `[[!meta permalink]]` is a head tag, and would move the page if the host saw it. */
  #promoted({ data, metas }: BodyData, own: Data): Data {
    const isMeta = (key: string): boolean => metas.some((meta) => meta.key === fold(key));
    const allowed = Object.entries(data).filter(
      ([key]) => !this.#reserved.includes(key) && !(["permalink", "slug"].includes(key) && isMeta(key)),
    );
    return this.#forHost(
      Object.fromEntries(allowed.filter(([key]) => !Object.hasOwn(own, key) || key === "tags")),
      DATE_FIELDS,
    );
  }

  /** Hosts expect of an ISO date what their own YAML parsers give. `dateFields` may hold one in any form. */
  #forHost(data: Data, dateFields: readonly string[] = []): Data {
    const entries = Object.entries(data).map(([key, value]): [string, unknown] => {
      const isDateField = dateFields.includes(fold(key));
      const isDate = isDateField || (typeof value === "string" && /^\d{4}-\d\d-\d\d(?:$|[T ]\d)/.test(value));
      const span = isDate ? this.#settings.hostCalendar.span(String(value)) : undefined;
      return span ? [isDateField ? fold(key) : key, new Date(span.start)] : [key, value];
    });
    return Object.fromEntries(entries);
  }

  /** A wikilink does not count, because so much else looks like one. */
  #hasMarkup(body: string, format: Format): boolean {
    const { syntax } = this.#settings;
    const markup = mayHoldMarkup(body, syntax) ? scan(body, syntax, format) : [];
    return markup.some(({ kind }) => kind === "directive" || kind === "field" || kind === "yaml");
  }

  readonly #usesMarkup = memoize((root: string): boolean => {
    const { facets, options } = this.#settings;
    const quiet = new Reporter();
    const bodyOf = (file: string): string | undefined =>
      quiet.attempt(
        () => ({ file }),
        () => parseSource(readText(join(root, file), file, quiet), file, quiet).body,
      );
    const hasMarkup = (file: string): boolean =>
      isMarkdownFile(file) && this.#hasMarkup(bodyOf(file) ?? "", { ...MARKDOWN, hostTags: BRACES });
    return facets.length > 0 || !!options.compat || listFiles(root).some(hasMarkup);
  });
}

/** A file in UTF-8 may hold a replacement character of its own. */
function wasMisread({ path, yaml = "", body }: ReadByHost): boolean {
  if (/^---\r(?!\n)/.test(body)) return true;
  if (!(looksMisread(yaml) || looksMisread(body)) || !existsSync(path)) return false;
  const bytes = readFileSync(path);
  return !isUtf8(bytes) || bytes.includes(0);
}

/** Front matter in another language stays as the host read it. */
function readAgain({ path, file, fences, lineAfterOther, data }: ReadByHost, faults: Reporter): SourceFile {
  const text = readText(path, file, faults);
  if (lineAfterOther === undefined)
    return parseSource(fences ? withUsualFences(text, fences) : text, file, faults);
  const body = text
    .split("\n")
    .slice(lineAfterOther - 1)
    .join("\n");
  return { data: isRecord(data) ? data : {}, frontMatter: "", body, bodyLine: lineAfterOther };
}

/** Where the two parsers disagree on what is valid, the host's reading stands. */
function typedOr(parsed: Data, yaml: string): Data {
  try {
    return readYaml(yaml.includes("\r") ? normalizeLines(yaml) : yaml, {});
  } catch (error) {
    if (error instanceof CardfileError) return parsed;
    throw error;
  }
}
