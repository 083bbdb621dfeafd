import type { Format } from "@cardfile/core/host";

const MARKDOWN: Format = { markdown: true, indentedCode: true };
const MDX: Format = { markdown: true, indentedCode: false, scripted: true };

export function formatOf(file: string): Format {
  return file.endsWith(".mdx") ? MDX : MARKDOWN;
}
