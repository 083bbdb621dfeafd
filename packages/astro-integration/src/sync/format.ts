import type { Format } from "@cardfile/core/host";

const MARKDOWN: Format = { markdown: true, indentedCode: true };
const MDX: Format = { markdown: true, indentedCode: false, scripted: true };
const MARKDOC: Format = { ...MARKDOWN, isMarkdoc: true };

export function formatOf(file: string): Format {
  return file.endsWith(".mdx") ? MDX : file.endsWith(".mdoc") ? MARKDOC : MARKDOWN;
}

/** For `PageSource.renderedBy`. */
export function languageOf({ scripted, isMarkdoc }: Format): string | undefined {
  return scripted ? "MDX" : isMarkdoc ? "Markdoc" : undefined;
}
