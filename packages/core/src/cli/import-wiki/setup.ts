// ikiwiki's setup file.
import { existsSync } from "node:fs";
import { fail, type Position, positionIn } from "../../base/diagnostic.ts";
import { yaml } from "../../base/libraries.ts";
import type { Reporter } from "../../base/reporter.ts";
import { readText } from "../../node/source-file.ts";
import { isRecord } from "../../values/scalars.ts";
import { shellWord } from "../terminal.ts";

const DEFAULT_PLUGINS =
  "mdwn link inline meta htmlscrubber passwordauth openid signinedit lockedit conditional recentchanges parentlinks editpage templatebody";
const GOODSTUFF =
  "brokenlinks img map more orphans pagecount pagestats progress shortcut smiley tag table template toc toggle repolist";

const NULL = /^(?:|~|null|Null|NULL)$/;

/** What a whole setup file says of these unless its owner has changed them, and what is done here. */
// oxfmt-ignore
const USUAL: Record<string, string> = {
  indexpages: "0", htmlext: "html", timeformat: "%c", mdwn_footnotes: "1", mdwn_alpha_lists: "0", archive_pagespec: "*",
  calendar_fill_gaps: "1", calendar_autocreate: "0", multimarkdown: "0", nodiscount: "0",
};

/** The settings of a wiki. It remembers which were asked for, so that the others can be listed. */
export class Setup {
  readonly isGiven: boolean;
  /** `undefined` if no setup file names any, so that there is no knowing. */
  readonly plugins: readonly string[] | undefined;
  readonly #values: Record<string, unknown>;
  readonly #carried = new Set<string>();
  readonly #locate: (key: string) => Position;

  constructor(values?: Record<string, unknown>, locate = (_key: string): Position => ({})) {
    this.#locate = locate;
    this.isGiven = values !== undefined;
    this.#values = values ?? {};
    const added = this.list("add_plugins");
    const all = [
      ...DEFAULT_PLUGINS.split(" "),
      ...added,
      ...(added.includes("goodstuff") ? GOODSTUFF.split(" ") : []),
    ];
    const disabled = this.list("disable_plugins");
    const enabled = [...new Set(all)].filter((name) => !disabled.includes(name));
    this.plugins = "add_plugins" in this.#values ? enabled.sort() : undefined;
  }

  /** Whether one of these plugins is enabled, or may be. */
  mayHave(...names: string[]): boolean {
    return names.some((name) => this.plugins?.includes(name) ?? !this.list("disable_plugins").includes(name));
  }

  /** `undefined` for a setting that is empty or not there. */
  text(key: string): string | undefined {
    const value = this.#take(key);
    return isSet(value) && typeof value === "string" ? value : undefined;
  }

  /** The same for a setting that must not be passed over, whatever it holds. */
  onlyText(key: string): string | undefined {
    const value = this.#take(key);
    return isSet(value) && typeof value !== "string"
      ? this.refuse(key, "must be one text, and not a list or a map.")
      : this.text(key);
  }

  /** Stops the import. `fault` follows the setting's name. */
  refuse(key: string, fault: string, hint?: string): never {
    return fail({ ...this.#locate(key), code: "bad-config", message: `The setting ${key} ${fault}`, hint });
  }

  /** As Perl tests it. */
  flag(key: string): boolean | undefined {
    const value = this.#take(key);
    return typeof value !== "string" ? undefined : !/^(?:|0|false)$/.test(value);
  }

  list(key: string): string[] {
    return [this.#take(key)].flat().filter((item) => typeof item === "string" && isSet(item)) as string[];
  }

  map(key: string): [string, string][] {
    const value = this.#take(key);
    return Object.entries(isRecord(value) ? value : {}).filter(
      (pair): pair is [string, string] => typeof pair[1] === "string",
    );
  }

  /** For a setting whose value turns out to have no equal here. */
  giveUp(key: string): void {
    this.#carried.delete(key);
  }

  /** The settings that have a value which nothing has used. */
  get leftOver(): string[] {
    const changed = Object.entries(this.#values).filter(
      ([key, value]) => isSet(value) && value !== USUAL[key],
    );
    return changed.map(([key]) => key).filter((key) => !this.#carried.has(key));
  }

  #take(key: string): unknown {
    this.#carried.add(key);
    return this.#values[key];
  }
}

function isSet(value: unknown): boolean {
  return typeof value === "string" ? value !== "" : Object.keys(value ?? {}).length > 0;
}

/** `file` is its name in messages. Every value is read as text, as Perl would. */
export function readSetup(path: string, file: string, reporter: Reporter): Setup {
  const text = readText(path, file, reporter);
  if (/^\s*use IkiWiki::Setup|^\s*IkiWiki::Setup::\w+->/m.test(text)) {
    let ending = ".yaml";
    while (existsSync(path + ending)) ending = `.new${ending}`;
    fail({
      file,
      code: "bad-config",
      message: "This setup file is a Perl program, which is never run.",
      hint: `Hint: ikiwiki writes it as YAML with: ikiwiki --setup ${shellWord(file)} --set setuptype=Yaml --dumpsetup ${shellWord(file + ending)}`,
    });
  }
  const document = yaml().parseDocument(text, { schema: "failsafe", uniqueKeys: false, logLevel: "silent" });
  const [error] = document.errors;
  if (error) {
    const { line, col: column } = error.linePos?.[0] ?? {};
    fail({
      file,
      line,
      column,
      code: "bad-config",
      message: `The setup file is not YAML: ${error.message.replace(/ at line [^]*/, "")}.`,
    });
  }
  const { visit, isScalar } = yaml();
  const offsets = new Map<unknown, number>();
  visit(document, {
    Pair(_, { key, value }) {
      if (isScalar(key)) offsets.set(key.value, key.range?.[0] ?? 0);
      return isScalar(value) && value.type === "PLAIN" && NULL.test(String(value.value))
        ? visit.REMOVE
        : undefined;
    },
  });
  const values: unknown = document.toJS();
  return isRecord(values)
    ? new Setup(values, (key) => positionIn(text, offsets.get(key) ?? 0, { file }))
    : fail({ file, code: "bad-config", message: "The setup file holds no settings." });
}
