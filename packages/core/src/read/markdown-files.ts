const MARKDOWN_FILE = /\.(?:md|mdx|mdwn|markdown|mdown|mkd|mkdn|_comment)$/i;

export function isMarkdownFile(path: string): boolean {
  return MARKDOWN_FILE.test(path);
}

/** ikiwiki keeps each comment in a file beside the subpages of its page. */
export function isCommentFile(path: string): boolean {
  return path.endsWith("._comment");
}
