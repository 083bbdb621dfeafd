import { type Position, positionIn } from "../base/diagnostic.ts";
import { append } from "../base/memo.ts";
import { fold } from "../base/text.ts";
import type { Page } from "../options/extensions.ts";
import { type BodyData, mayHoldData, mergeData, type Meta, readBodyData } from "../read/body-data.ts";
import { isCommentFile } from "../read/markdown-files.ts";
import { type DirectiveMarkup, type Format, MARKDOWN, type Markup, scan } from "../read/markup/scanner.ts";
import { readMetaMap } from "../read/meta-map.ts";
import type { Data } from "../read/yaml/yaml.ts";
import { textsOf } from "../values/scalars.ts";
import { baseName } from "./names.ts";
import type { Records } from "./records.ts";

export interface PageInput {
  name: string;
  data?: Record<string, unknown> | undefined;
  body?: string | undefined;
  /** Default `/NAME/`; `false` for a page that is not published. */
  url?: string | false | undefined;
  /** Named in diagnostics. */
  file?: string | undefined;
}

/** What a host knows of a page beyond `PageInput`. */
export interface PageSource extends PageInput {
  /** The line of the file on which the body begins. */
  bodyLine?: number | undefined;
  /** The text of the front matter, from the end of its opening `---`. */
  frontMatter?: string | undefined;
  format?: Format | undefined;
  /** What makes its HTML, if that is more than Markdown, such as `Liquid` or `MDX`. */
  renderedBy?: string | undefined;
  /** An unlisted page can be linked to and read, but no query finds it. */
  unlisted?: boolean | undefined;
  /** A second name that links may use. */
  alias?: string | undefined;
  /** An item of a data file, whose name is no path. */
  plain?: boolean | undefined;
  /** The fields that the host knows to name other pages, each with the folder of those. */
  references?: Readonly<Record<string, string>> | undefined;
  /** The host's own variables, which are the fields `page.X`. */
  variables?: object | undefined;
  /** The folder of its collection, from which Obsidian's links begin. */
  root?: string | undefined;
  /** It stands for a static file. */
  isFile?: boolean | undefined;
  /** The site's page of which this is a copy with other data. */
  original?: PageRecord | undefined;
}

/** What a page needs to read its own body and fields. */
export type PageParts = Pick<Records, "settings" | "reporter" | "fields"> & { nested?: NestedDirectives };

/** The directives that count for a page though its templates or conditions give them, each placed at the outer one. */
export type NestedDirectives = ReadonlyMap<PageSource, readonly DirectiveMarkup[]>;

/** The field in which a page lists the keys whose values are only text. */
export const TEXT_KEYS = "cardfileText";

const NO_METAS: readonly Meta[] = [];

export class PageRecord implements Page {
  readonly name: string;
  readonly url: string | undefined;
  readonly source: PageSource;
  readonly data: Data;
  readonly metas: readonly Meta[] = NO_METAS;
  /** Values that win over every other source, by folded name. */
  readonly overrides: ReadonlyMap<string, unknown> | undefined;
  /** The place among the site's listed pages, or -1. */
  id = -1;
  /** This page without its overrides. */
  whole: PageRecord = this;

  readonly #site: PageParts;
  readonly #positions: BodyData["positions"] | undefined;
  #markup: Markup[] | undefined;
  #markupStarts: Map<string, number> | undefined;
  #keyPositions: Map<string, Position[]> | undefined;

  constructor(site: PageParts, source: PageSource, overrides?: ReadonlyMap<string, unknown>) {
    this.#site = site;
    this.source = source;
    this.overrides = overrides;
    this.name = source.name;
    const url = !this.isComment && (source.url ?? (this.name === "index" ? "/" : `/${this.name}/`));
    this.url = url === false ? undefined : url;
    this.data = source.data ?? {};

    const fromMap = readMetaMap(this.data, () => this.locateField("meta"));
    if (fromMap) {
      this.metas = fromMap.metas;
      this.data = mergeData(this.data, fromMap.data);
    }
    if (mayHoldData(this.body, site.settings.syntax) || site.nested?.has(source)) {
      const fromBody = readBodyData(this.body, this.#wholeMarkup, this.#bodyStart, site.reporter);
      this.metas = [...this.metas, ...fromBody.metas];
      this.data = mergeData(this.data, fromBody.data);
      this.#positions = fromBody.positions;
    }
  }

  get body(): string {
    return this.source.body ?? "";
  }

  get file(): string {
    return this.source.file ?? this.name;
  }

  get basename(): string {
    return this.source.plain ? this.name : baseName(this.name);
  }

  /** The site's page that this is a copy of, or else itself. */
  get original(): PageRecord {
    return this.source.original ?? this;
  }

  get markup(): Markup[] {
    return (this.#markup ??= scan(this.body, this.#site.settings.syntax, this.source.format ?? MARKDOWN));
  }

  /** A comment has no address, and only `comment()` and `internal()` find it. */
  get isComment(): boolean {
    return isCommentFile(this.file);
  }

  /** The keys whose values hold no markup, whatever they look like, as the cells of an imported row. */
  get textKeys(): string[] {
    return textsOf(this.data[TEXT_KEYS]);
  }

  isText(field: string): boolean {
    return this.textKeys.some((key) => `${fold(field)}.`.startsWith(`${fold(key)}.`));
  }

  /** The directives of these names that count for the page, in order. */
  directives(...names: string[]): DirectiveMarkup[] {
    return this.#wholeMarkup
      .filter((node) => node.kind === "directive")
      .filter(({ name }) => names.includes(name));
  }

  get(field: string): unknown {
    return this.#site.fields.read(this, field);
  }

  /** Keeps what is internal out of a page that is written as JSON. */
  toJSON(): object {
    return { name: this.name, url: this.url, data: this.data };
  }

  /** This page as it would be with other values. */
  with(overrides: ReadonlyMap<string, unknown>): PageRecord {
    const source = { ...this.source, data: this.data, body: undefined, original: this.original };
    const view = new PageRecord(this.#site, source, new Map([...(this.overrides ?? []), ...overrides]));
    view.whole = this.whole;
    return view;
  }

  /** Where some markup was typed. A host may have changed the text around it, so `offset` is only a guess. */
  locate(typed: string, offset = 0): Position {
    const start = this.body.startsWith(typed, offset) ? offset : this.#startOf(typed);
    return start === -1 ? { file: this.file } : positionIn(this.body, start, this.#bodyStart);
  }

  /** Where a node of its own `markup` was typed. */
  locateMarkup({ start, end }: Markup): Position {
    return this.locate(this.body.slice(start, end), start);
  }

  /** Where a field is set; `nth` picks among keys that differ only in case. */
  locateField(field: string, nth = 0): Position {
    const key = fold(field);
    this.#keyPositions ??= keyPositions(this.source.frontMatter ?? "", this.file);
    return this.#keyPositions.get(key)?.[nth] ?? this.#positions?.get(key)?.() ?? { file: this.file };
  }

  #startOf(typed: string): number {
    this.#markupStarts ??= new Map(
      this.markup.toReversed().map(({ start, end }) => [this.body.slice(start, end), start]),
    );
    return this.#markupStarts.get(typed) ?? this.body.indexOf(typed);
  }

  get #wholeMarkup(): Markup[] {
    const nested = this.#site.nested?.get(this.source);
    return nested ? [...this.markup, ...nested].sort((a, b) => a.start - b.start) : this.markup;
  }

  get #bodyStart(): Position {
    return { file: this.file, line: this.source.bodyLine ?? 1 };
  }
}

/** Where the value of each top-level key begins, by folded key. */
function keyPositions(frontMatter: string, file: string): Map<string, Position[]> {
  const positions = new Map<string, Position[]>();
  frontMatter.split("\n").forEach((line, index) => {
    const [lead, name = ""] = /^["']?([^\s:="'][^:="']{0,200})["']?\s{0,20}[:=]\s*/.exec(line) ?? [];
    if (lead) append(positions, fold(name), { file, line: index + 1, column: lead.length + 1 });
  });
  return positions;
}
