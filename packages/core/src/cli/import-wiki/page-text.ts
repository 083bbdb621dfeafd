// A wiki's page as a file that both hosts read as ikiwiki did.
import { Reporter } from "../../base/reporter.ts";
import { splitFrontMatter } from "../../read/front-matter.ts";
import { escapeFields } from "../../read/markup/field-syntax.ts";
import { readYaml } from "../../read/yaml/yaml.ts";
import type { Setup } from "./setup.ts";

export function asPage(typed: string, format: "mdwn" | "html" | "txt", setup: Setup): string {
  // Without those plugins, `{{$x}}` is a sample of some other language.
  const text = setup.mayHave("getfield", "field") ? typed : escapeFields(typed);
  const own = setup.mayHave("ymlfront") ? yamlAtTop(text) : undefined;
  const body = format === "mdwn" ? (own?.body ?? text) : inFormat(own?.body ?? text, format);
  if (own) return `---${own.matter}\n---\n${body}`;
  // A rule at the top would be taken for front matter. A blank line would not stop Astro from that.
  return /^\s*(?:---|\+\+\+)/.test(body) ? `<!-- -->\n\n${body}` : body;
}

function yamlAtTop(text: string): { matter: string; body: string } | undefined {
  const { fence, language, matter = "", body } = splitFrontMatter(text, "strict") ?? {};
  if (fence !== "---" || language || body === undefined) return undefined;
  const data = Reporter.unlessRefused(() => readYaml(matter, {}));
  return data && Object.keys(data).length > 0 ? { matter, body } : undefined;
}

function inFormat(text: string, format: string): string {
  let end = "END";
  while (`\n${text}`.includes(`\n${end}`)) end += "X";
  return `[[!format ${format} <<${end}\n${text.trimEnd()}\n${end}]]\n`;
}

/** A page with further fields. */
export function withFields(text: string, fields: Record<string, string>): string {
  const pairs = Object.entries(fields);
  if (pairs.length === 0) return text;
  const lines = pairs.map(([key, value]) => `${key}: ${value}\n`).join("");
  const own = yamlAtTop(text);
  if (!own) return `---\n${lines}---\n${text}`;
  const extended = text.replace("\n", `\n${lines}`);
  // Front matter in braces, or with an empty key of that name, cannot take another line.
  return yamlAtTop(extended)
    ? extended
    : `${text}\n${pairs.map(([key, value]) => `[[!meta ${key}="${value}"]]\n`).join("")}`;
}
