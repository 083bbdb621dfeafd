import { fail, type Position, positionIn } from "../../base/diagnostic.ts";
import { enforce } from "../../base/limits.ts";
import { remember } from "../../base/memo.ts";
import { HTML, scan } from "../../read/markup/scanner.ts";
import type { TemplateFile } from "../../records/host.ts";
import { joinName, pageName, parentName } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import { templatesFolder } from "../../records/template-pages.ts";
import { compileTemplate, type Template } from "./compile.ts";
import { parseTemplate } from "./parse.ts";

type Parts = Pick<Records, "settings" | "host" | "reporter" | "pages">;

const EXTENSIONS = [".tmpl", ".md", ".mdwn"];

/** Finds templates by name, and compiles each once. */
export class Templates {
  readonly #site: Parts;
  readonly #compiled = new Map<string, Template | undefined>();
  readonly #including: string[] = [];
  readonly #folder: string;

  constructor(site: Parts) {
    this.#site = site;
    this.#folder = templatesFolder(site.settings.options);
  }

  get(name: string): Template {
    return (
      this.find(name) ??
      fail({
        code: "missing-template",
        message: `There is no template "${name}".`,
        hint: `Hint: it would be ${withoutKnownExtension(name)}.tmpl, .md or .mdwn in the folder ${this.#folder}.`,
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

  /** The page that a template of this name may be. */
  pageOf(name: string): PageRecord | undefined {
    return this.#site.pages.named(pageName(withoutKnownExtension(this.#pathOf(name))));
  }

  /** An include is looked for first in the folder of the template that asks for it. */
  #besides(including: string, name: string): Template | undefined {
    const folder = parentName(including);
    return folder && !name.startsWith("/") ? this.find(joinName(folder, name)) : undefined;
  }

  /** A name that starts with a slash is a page anywhere in the site, as in ikiwiki. */
  #pathOf(name: string): string {
    return name.startsWith("/") ? name.slice(1) : joinName(this.#folder, name);
  }

  #read(name: string): TemplateFile | undefined {
    const path = this.#pathOf(name);
    if (path.startsWith(`${this.#folder}/`)) {
      const inFolder = path.slice(this.#folder.length + 1);
      for (const extension of inFolder.includes(".") ? [...EXTENSIONS, ""] : EXTENSIONS) {
        const file = this.#site.host.readTemplate?.(inFolder + extension);
        if (file) return file;
      }
    }
    const page = this.pageOf(name);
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
          () => this.#besides(name, included) ?? this.get(included),
        ),
      );
    } finally {
      this.#including.pop();
    }
  }

  /** A page that has a `[[!templatebody]]` is a template only in that part. */
  #body({ text, file, line }: TemplateFile): { text: string; origin: Position } {
    const markup = /templatebody/i.test(text) ? scan(text, this.#site.settings.syntax, HTML) : [];
    const body = markup
      .filter((node) => node.kind === "directive")
      .find(({ name }) => name === "templatebody")?.args[0];
    return { text: body?.value ?? text, origin: positionIn(text, body?.start ?? 0, { file, line }) };
  }
}

function withoutKnownExtension(name: string): string {
  const extension = EXTENSIONS.find((known) => name.endsWith(known));
  return extension ? name.slice(0, -extension.length) : name;
}
