// A wiki's page as a file that both hosts read as ikiwiki did.
import { yaml } from "../../base/libraries.ts";
import { splitFrontMatter } from "../../read/front-matter.ts";
import { escapeFields } from "../../read/markup/field-syntax.ts";
import type { Setup } from "./setup.ts";

/** Keys that meant nothing to ikiwiki, and by which a host would move or lay out the page. */
const OF_HOSTS = /^(layout|permalink|pagination|page|content|collections)(?=[ \t]*:)/gm;

export function asPage(typed: string, format: "mdwn" | "html" | "txt", setup: Setup): string {
  // Without those plugins, `{{$x}}` is a sample of some other language.
  const text = setup.mayHave("getfield", "field") ? typed : escapeFields(typed);
  const own = setup.mayHave("ymlfront") ? yamlAtTop(text) : undefined;
  const body = format === "mdwn" ? (own?.body ?? text) : inFormat(own?.body ?? text, format);
  if (own) return `---${own.matter.replace(OF_HOSTS, "$1Field")}\n---\n${body}`;
  // A rule at the top would be taken for front matter. A blank line would not stop Astro from that.
  return /^\s*(?:---|\+\+\+)/.test(body) ? `<!-- -->\n\n${body}` : body;
}

export function hasRenamedKeys(typed: string, page: string): boolean {
  return page.startsWith("---") && yamlAtTop(typed)?.matter.search(OF_HOSTS) !== -1;
}

function yamlAtTop(text: string): { matter: string; body: string } | undefined {
  const { fence, language, matter = "", body } = splitFrontMatter(text, "strict") ?? {};
  if (fence !== "---" || language || body === undefined) return undefined;
  const document = yaml().parseDocument(matter, { logLevel: "silent" });
  return document.errors.length === 0 && yaml().isMap(document.contents) ? { matter, body } : undefined;
}

function inFormat(text: string, format: string): string {
  let end = "END";
  while (`\n${text}`.includes(`\n${end}`)) end += "X";
  return `[[!format ${format} <<${end}\n${text.trimEnd()}\n${end}]]\n`;
}

/** A page with further lines in its front matter. */
export function withFields(text: string, fields: Record<string, string>): string {
  const lines = Object.entries(fields)
    .map(([key, value]) => `${key}: ${value}\n`)
    .join("");
  if (lines === "") return text;
  return text.startsWith("---") ? text.replace("\n", `\n${lines}`) : `---\n${lines}---\n${text}`;
}
