import { type Format, mayHoldMarkup, scan, type Settings } from "@cardfile/core/internal";

export const MARKDOWN_FILE = /\.(?:md|mdx|mdwn|markdown|mdown|mkd|mkdn)$/;

const MARKDOWN: Format = { markdown: true, indentedCode: true };
const MDX: Format = { markdown: true, indentedCode: false };

export function formatOf(file: string): Format {
  return file.endsWith(".mdx") ? MDX : MARKDOWN;
}

export function hasMarkup(body: string, { syntax }: Settings, format: Format): boolean {
  return mayHoldMarkup(body, syntax) && scan(body, syntax, format).some(({ kind }) => kind !== "href");
}
