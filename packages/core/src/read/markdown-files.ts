const MARKDOWN_FILE = /\.(?:md|mdx|mdwn|markdown|mdown|mkd|mkdn)$/i;

export function isMarkdownFile(path: string): boolean {
  return MARKDOWN_FILE.test(path);
}
