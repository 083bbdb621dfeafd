import { fail, type Position, positionIn } from "../diagnostics/diagnostic.ts";
import { enforce } from "../limits.ts";
import { scan } from "../markup/scanner.ts";
import { remember } from "../memo.ts";
import type { Catalog } from "../site/catalog.ts";
import { joinName, pageName } from "../site/names.ts";
import type { PageRecord } from "../site/page.ts";
import { compileTemplate, type Template } from "./compile.ts";
import { parseTemplate } from "./parse.ts";

export interface TemplateFile {
  text: string;
  file: string;
  /** The line of the file on which `text` begins. */
  line: number;
}

const EXTENSIONS = [".tmpl", ".md", ".mdwn"];

/** Finds templates by name, and compiles each once. */
export class Templates {
  readonly #site: Catalog;
  readonly #compiled = new Map<string, Template | undefined>();
  readonly #including: string[] = [];

  constructor(site: Catalog) {
    this.#site = site;
  }

  /** Whether a page is really a template, whose markup means nothing until it is used. */
  isTemplate(page: PageRecord): boolean {
    return (
      `/${page.name}`.includes(`/${this.#folder.split("/").at(-1)}/`) && /<(?:!--\s*)?TMPL_/i.test(page.body)
    );
  }

  get(name: string): Template {
    return (
      this.find(name) ??
      fail({
        code: "missing-template",
        message: `There is no template "${name}".`,
        hint: `Hint: it would be ${name}.tmpl, .md or .mdwn in the folder ${this.#folder}.`,
      })
    );
  }

  find(name: string): Template | undefined {
    if (/(?:^|[/\\])\.\.(?:[/\\]|$)|\0/.test(name)) {
      fail({
        code: "bad-template",
        message: `The template name "${name}" leads out of the templates folder.`,
      });
    }
    return remember(this.#compiled, name, () => {
      const source = this.#read(name);
      return source && this.#compile(name, source);
    });
  }

  get #folder(): string {
    return pageName(this.#site.settings.options.templates ?? "templates");
  }

  /** A name that starts with a slash is a page anywhere in the site, as in ikiwiki. */
  #read(name: string): TemplateFile | undefined {
    const isAbsolute = name.startsWith("/");
    const extension = EXTENSIONS.find((known) => name.endsWith(known));
    for (const path of isAbsolute
      ? []
      : [...EXTENSIONS.map((each) => name + each), ...(name.includes(".") ? [name] : [])]) {
      const file = this.#site.host.readTemplate?.(path);
      if (file) return file;
    }
    const bare = extension ? name.slice(0, -extension.length) : name;
    const page = this.#site.named(pageName(isAbsolute ? bare : joinName(this.#folder, bare)));
    return page && { text: page.body, file: page.file, line: page.source.bodyLine ?? 1 };
  }

  #compile(name: string, source: TemplateFile): Template {
    if (this.#including.includes(source.file)) {
      const cycle = [...this.#including, source.file].join(" -> ");
      fail({ code: "cycle", message: `The template "${name}" includes itself: ${cycle}.` });
    }
    enforce("templateDepth", this.#including.length);
    const { text, origin } = this.#body(source);
    this.#including.push(source.file);
    try {
      return compileTemplate(parseTemplate(text, origin), (included, start) =>
        this.#site.reporter.at(
          () => positionIn(text, start, origin),
          () => this.get(included),
        ),
      );
    } finally {
      this.#including.pop();
    }
  }

  /** A page that has a `[[!templatebody]]` is a template only in that part. */
  #body({ text, file, line }: TemplateFile): { text: string; origin: Position } {
    const markup = /templatebody/i.test(text)
      ? scan(text, this.#site.settings.syntax, { markdown: false, indentedCode: false })
      : [];
    const body = markup
      .filter((node) => node.kind === "directive")
      .find(({ name }) => name === "templatebody")?.args[0];
    return { text: body?.value ?? text, origin: positionIn(text, body?.start ?? 0, { file, line }) };
  }
}
