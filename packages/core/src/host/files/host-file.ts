import { isUtf8 } from "node:buffer";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CardfileError } from "../../base/diagnostic.ts";
import { lazy, memoize } from "../../base/memo.ts";
import { Reporter } from "../../base/reporter.ts";
import { fold } from "../../base/text.ts";
import { listFiles } from "../../node/folders.ts";
import { parseSource, readText, type SourceFile } from "../../node/source-file.ts";
import type { Settings } from "../../options/settings.ts";
import { restoreTyped } from "../../read/as-typed.ts";
import { type BodyData, mayHoldData, mergeData, readBodyData, splitTags } from "../../read/body-data.ts";
import { looksMisread, normalizeLines } from "../../read/decode.ts";
import {
  bodyLineAfter,
  type Fences,
  misplacedFrontMatter,
  withUsualFences,
} from "../../read/front-matter.ts";
import { isCommentFile, isMarkdownFile, isWikiFile } from "../../read/markdown-files.ts";
import { BRACES } from "../../read/markup/host-tags.ts";
import { type Format, MARKDOWN, scan } from "../../read/markup/scanner.ts";
import { type Data, readYaml } from "../../read/yaml/yaml.ts";
import { DATE_FIELDS } from "../../records/fields.ts";
import { isRecord, toText } from "../../values/scalars.ts";
import { isPlainlyOurs, ownMarkup } from "../markup-use.ts";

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
  /** The front matter from the end of its opening fence, if there is any. */
  matter: string | undefined;
  /** `false` for front matter in another language, which stays as the host read it. */
  isYaml: boolean;
  body: string;
  fences?: Fences | undefined;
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
  /** The page's fields: the host's `final` data, with each value that came straight from the file as it was typed. */
  fieldsFrom(final: Data): Data;
  /** Reports what was wrong with the file. */
  report(reporter: Reporter): void;
  /** The same, but only if it is broken and still there. */
  reportIfBroken(reporter: Reporter): void;
  /** Whether the host could not have gone on, so that the build must stop whether or not Cardfile is used. */
  isBroken: boolean;
  /** Whether the host has misread it, and is left to go on with that. */
  isGarbled: boolean;
}

const TEXT_FOR_HOSTS = ["title", "description", "author"];

/** The one way in for the files of both hosts: it repairs what they misread, and lifts data out of the body. */
export class HostFileReader {
  readonly #settings: Settings;
  readonly #reserved: readonly string[];

  /** `reserved` are the keys that the body must not set in the host's data. */
  constructor(settings: Settings, reserved: readonly string[]) {
    this.#settings = settings;
    this.#reserved = reserved;
  }

  /** A comment always is, and a wiki's page is on a site that sanitises any. */
  isUntrusted(path: string): boolean {
    return this.#settings.options.sanitize === undefined ? isCommentFile(path) : isWikiFile(path);
  }

  read(given: ReadByHost): HostFile {
    if (!this.isUntrusted(given.path)) return this.#read(given, (data) => data);
    return this.#read({ ...given, data: undefined, matter: undefined, fences: undefined }, (data) =>
      this.#harmless(data),
    );
  }

  /** `admit` gives the part of the file's data that the host may see. */
  #read(given: ReadByHost, admit: (data: Data) => Data): HostFile {
    const { file, format, matter } = given;
    const yaml = given.isYaml ? matter : undefined;
    const faults = new Reporter();
    const locate = (): { file: string } => ({ file });
    const isRefused = given.data === undefined;
    const isMisread = wasMisread(given, yaml);
    const reread =
      isRefused || isMisread || !isRecord(given.data)
        ? faults.attempt(locate, () => readAgain(given, faults))
        : undefined;
    const misplaced = !reread && yaml === undefined ? misplacedFrontMatter(given.body, file) : undefined;
    if (misplaced) faults.warn(misplaced);

    const body = reread?.body ?? given.body;
    const bodyLine = reread?.bodyLine ?? (matter === undefined ? 1 : bodyLineAfter(matter));
    const { syntax, hostCalendar } = this.#settings;
    // The same faults are reported when the page is indexed.
    const fromBody = mayHoldData(body, syntax)
      ? readBodyData(body, scan(body, syntax, format), { file, line: bodyLine }, new Reporter())
      : undefined;

    // A site that uses no markup must build as it always did, garbled or not.
    const repairs =
      reread !== undefined && (isRefused || this.#hasMarkup(body, format) || this.#usesMarkup(given.root));
    const own = repairs ? this.#forHost(reread.data) : isRecord(given.data) ? given.data : {};
    const whole = fromBody && (repairs || !isMisread) ? mergeData(own, this.#promoted(fromBody, own)) : own;
    const data = admit(whole);

    const typed = lazy(() => {
      const inMatter = reread?.data ?? (yaml === undefined ? own : typedOr(own, yaml));
      return fromBody ? mergeData(inMatter, fromBody.data) : inMatter;
    });
    const isBroken = isRefused && !reread;
    const report = (reporter: Reporter): void => {
      for (const found of faults.diagnostics) {
        if (found.level === "error" && isRefused) reporter.error(found);
        else reporter.warn(found);
      }
    };

    return {
      data,
      repairedBody: repairs ? body : undefined,
      body,
      bodyLine,
      frontMatter: reread?.frontMatter ?? yaml ?? "",
      isBroken,
      isGarbled: isMisread && !repairs,
      fieldsFrom: (final) =>
        restoreTyped(
          data === whole ? final : withoutWithheld(final, typed(), data),
          data,
          typed(),
          hostCalendar,
        ),
      report,
      reportIfBroken(reporter) {
        if (isBroken && existsSync(given.path)) report(reporter);
      },
    };
  }

  /** What the host may see of a stranger's data. No host acts on these, and every other key is only Cardfile's field. */
  #harmless(data: Data): Data {
    const kept = Object.entries(this.#forHost(data, DATE_FIELDS)).flatMap(
      ([key, value]): [string, unknown][] => {
        if (TEXT_FOR_HOSTS.includes(key)) return [[key, toText(value)]];
        if (key === "tags") return [[key, splitTags(value)]];
        return DATE_FIELDS.includes(key) && value instanceof Date ? [[key, value]] : [];
      },
    );
    return Object.fromEntries(kept);
  }

  /** `[[!meta permalink]]` is a head tag, and would move the page if the host saw it. */
  #promoted({ data, metas }: BodyData, own: Data): Data {
    const isMeta = (key: string): boolean => metas.some((meta) => meta.key === fold(key));
    // A host would stop at a date that it cannot read.
    const { dialect, hostCalendar } = this.#settings;
    const isForgiven = (key: string, value: unknown): boolean =>
      dialect.forgivesMarkup && fold(key) === "date" && !hostCalendar.span(String(value));
    const allowed = Object.entries(data).filter(
      ([key, value]) =>
        !this.#reserved.includes(key) &&
        !(["permalink", "slug"].includes(key) && isMeta(key)) &&
        !isForgiven(key, value),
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

  #hasMarkup(body: string, format: Format): boolean {
    return ownMarkup(body, this.#settings.syntax, format).some(isPlainlyOurs);
  }

  readonly #usesMarkup = memoize((root: string): boolean => {
    const { facets, options } = this.#settings;
    const bodyOf = (file: string): string | undefined =>
      Reporter.unlessRefused(
        (quiet) => parseSource(readText(join(root, file), file, quiet), file, quiet).body,
      );
    const hasMarkup = (file: string): boolean =>
      isMarkdownFile(file) && this.#hasMarkup(bodyOf(file) ?? "", { ...MARKDOWN, hostTags: BRACES });
    return facets.length > 0 || !!options.compat || listFiles(root).some(hasMarkup);
  });
}

/** The host's data without the keys whose values in the file it was never shown, so that the file's own count. */
function withoutWithheld(final: Data, typed: Data, shown: Data): Data {
  const isKept = (key: string): boolean => Object.hasOwn(shown, key) || !Object.hasOwn(typed, key);
  return Object.fromEntries(Object.entries(final).filter(([key]) => isKept(key)));
}

/** A file in UTF-8 may hold a replacement character of its own. */
function wasMisread({ path, body }: ReadByHost, yaml = ""): boolean {
  if (/^---\r(?!\n)/.test(body)) return true;
  if (!(looksMisread(yaml) || looksMisread(body)) || !existsSync(path)) return false;
  const bytes = readFileSync(path);
  return !isUtf8(bytes) || bytes.includes(0);
}

function readAgain({ path, file, fences, matter, isYaml, data }: ReadByHost, faults: Reporter): SourceFile {
  const text = readText(path, file, faults);
  if (isYaml || matter === undefined)
    return parseSource(fences ? withUsualFences(text, fences) : text, file, faults);
  const bodyLine = bodyLineAfter(matter);
  const body = text
    .split("\n")
    .slice(bodyLine - 1)
    .join("\n");
  return { data: isRecord(data) ? data : {}, frontMatter: "", body, bodyLine };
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
