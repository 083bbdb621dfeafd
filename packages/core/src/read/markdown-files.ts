const MARKDOWN_FILE = /\.(?:md|mdx|mdwn|markdown|mdown|mkd|mkdn|_comment)$/i;

export function isMarkdownFile(path: string): boolean {
  return MARKDOWN_FILE.test(path);
}

/** The formats in which a wiki's strangers write. */
export function isWikiFile(path: string): boolean {
  return path.endsWith(".mdwn") || isCommentFile(path);
}

/** ikiwiki keeps each comment in a file beside the subpages of its page. */
export function isCommentFile(path: string): boolean {
  return path.endsWith("._comment");
}
