import { hasHostTag } from "../../read/markup/host-tags.ts";
import type { Format } from "../../read/markup/scanner.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Target } from "../../render/expand/expansion.ts";
import { expandAt, expandPage } from "../../render/expand/render.ts";
import { dataLanguageOf } from "../../render/fill/data-output.ts";
import type { HostBuild } from "../host-build.ts";
import { ownMarkup, showsUse } from "../markup-use.ts";
import { piecesToExpand } from "./html-pages.ts";
import { withInlinedBodies } from "./inlining.ts";
import type { Job, Languages } from "./job.ts";
import { renderShielded } from "./pieces.ts";
import { spotsIn } from "./spots.ts";
import { type ShortcodeCall, StandIns } from "./stand-ins.ts";
import { throughEngine } from "./through-engine.ts";
import { HeldHtml, INTERNAL, unpacked } from "./tokens.ts";

/** Where a shortcode is called. */
type Caller = Partial<Pick<Job, "file">> & Pick<Job, "page">;

/**
 * Liquid and Nunjucks read a page before Cardfile can, and would refuse its `{{$x}}`. So each piece of markup is
 * swapped for a token or a shortcode, in the text that is compiled and nowhere else. A shield serves one build.
 */
export class Shield {
  /** For a shortcode's HTML that Markdown would otherwise read again. */
  readonly heldHtml = new HeldHtml();
  readonly #build: HostBuild;
  readonly #standIns: StandIns;

  constructor(build: HostBuild, languages: Languages) {
    this.#build = build;
    this.#standIns = new StandIns(languages);
  }

  /** How a page is read, given the file that it is written to. A script or a feed of data has no wikilinks. */
  static formatOf(format: Format, outputPath: string): Format {
    const hasNoLinks = !format.markdown && !format.ignores && dataLanguageOf(outputPath);
    return hasNoLinks ? { ...format, ignores: "wikilinks" } : format;
  }

  /** Runs a Markdown text through its template language, and then expands its markup. */
  async markdown(job: Job, allowsHtml: boolean): Promise<string> {
    const build = this.#build;
    const { format } = job;
    const passage = await throughEngine(build, this.#standIns, job);
    const markup = ownMarkup(passage, build.settings.syntax, format);
    const page = (markup.length > 0 || build.settings.options.sanitize !== undefined) && job.page();
    if (!page) return passage.text;
    const expanded = await this.#inlining((bodyOf) =>
      expandPage(build.index().site.catalog, page, passage, { format, allowsHtml, bodyOf }),
    );
    if (showsUse(markup, passage.text, expanded)) build.use();
    return expanded;
  }

  /** Renders any other text, with each piece of its markup as a shortcode. It gives `undefined` if there is none. */
  template(job: Job, outputPath: string): Promise<string> | undefined {
    const { source, file, engine } = job;
    if (!engine?.tags) return undefined;
    const standIns = this.#standIns;
    const language = dataLanguageOf(outputPath);
    const format = Shield.formatOf(job.format, outputPath);
    const pieces = piecesToExpand(
      this.#build,
      { ...job, format },
      engine.tags,
      standIns.languages.foreignBlock,
      language !== undefined,
    );
    if (pieces.length === 0) return undefined;

    standIns.begin(file);
    const spotOf = spotsIn(source, language);
    const calls = pieces.map(
      (piece) => [piece, standIns.callFor(piece, piece.isMarkup ? spotOf(piece) : undefined)] as const,
    );
    return renderShielded(source, new Map(calls), engine.tags, engine.render);
  }

  /** What the shortcode gives for its one argument. */
  print(word: string, caller: Caller): string {
    return this.#print(word, caller, { bodyOf: (page) => this.#unrenderedBody(page) });
  }

  /** The same for the shortcode that may wait. */
  async printLater(word: string, caller: Caller): Promise<string> {
    return this.heldHtml.release(await this.#inlining((bodyOf) => this.#print(word, caller, { bodyOf })));
  }

  /** A finished page, less any token that a filter has carried into it, which is an error in `file`. */
  withoutLeaks(content: string, file: string | undefined): string {
    if ((this.#standIns.isEmpty && this.heldHtml.isEmpty) || content.search(INTERNAL) === -1) return content;
    this.#build.use().site.reporter.error({
      file,
      code: "unexpanded",
      message:
        "A tag or a filter has changed or moved some of this page's markup, or a report, before it was expanded.",
      hint: "Hint: move it out of that tag. The page has been written without it.",
    });
    return content.replace(INTERNAL, "");
  }

  #print(word: string, caller: Caller, target: Target): string {
    const [typed, start, spot] = unpacked(word) as ShortcodeCall;
    if (!spot) this.#standIns.notePrinted(caller.file, start);
    const page = spot && caller.page();
    return page ? expandAt(this.#build.use().site.catalog, page, typed, spot, target) : typed;
  }

  /** A shortcode that cannot wait cannot run the template language of a page that it inlines. */
  #unrenderedBody(page: PageRecord): string {
    if (hasHostTag(page.body) && this.#standIns.languages.jobOf(page)) {
      this.#build.use().site.reporter.warn({
        code: "unexpanded",
        message: `The template tags of ${page.name} are shown as typed, because they cannot be run here.`,
        hint: "Hint: show that page with [[!inline]], outside any macro, call, set or filter block.",
      });
    }
    return page.body;
  }

  /** An inlined page comes back unexpanded, so that the one expansion knows the destination and sees any cycle. */
  #inlining(expand: (bodyOf: Target["bodyOf"]) => string): Promise<string> {
    return withInlinedBodies((page) => {
      const job = this.#standIns.languages.jobOf(page);
      return job ? throughEngine(this.#build, this.#standIns, job) : page.body;
    }, expand);
  }
}
