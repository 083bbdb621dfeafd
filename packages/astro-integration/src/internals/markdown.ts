import type { AstroConfig } from "astro";
import type { Data } from "../options.ts";
import { importBesideAstro } from "./packages.ts";

/** Gives the Markdown to render in place of a file's own, and may add to its front matter. */
export type Rewrite = (
  markdown: string,
  file: URL | string | undefined,
  frontMatter: Data | undefined,
) => string;

interface Renderer {
  render(content: string, options?: { fileURL?: URL; frontmatter?: Data }): Promise<{ code: string }>;
}

interface MarkdownConfig {
  processor?: { createRenderer(options: unknown): Promise<Renderer> };
}

export function hasProcessor(config: AstroConfig): boolean {
  return (config.markdown as MarkdownConfig).processor !== undefined;
}

/** Astro reads and compiles the Markdown of `src/pages` in one step, so no Vite plugin ever sees it. */
export function rewriteInProcessor(config: AstroConfig, rewrite: Rewrite): void {
  const { processor } = config.markdown as MarkdownConfig;
  if (!processor) return;
  const createRenderer = processor.createRenderer.bind(processor);
  processor.createRenderer = async (settings) => {
    const renderer = await createRenderer(settings);
    const render = renderer.render.bind(renderer);
    renderer.render = (content, options) =>
      render(rewrite(content, options?.fileURL, options?.frontmatter), options);
    return renderer;
  };
}

interface VirtualFile {
  path?: string;
  data: { astro?: { frontmatter?: Data } };
}

/** The same for Astro 5, which has no processor: a remark plugin that stands before the parser. */
export function rewriteInRemark(rewrite: Rewrite): () => void {
  return function cardfile(this: { parser?: (text: string, file: VirtualFile) => unknown }) {
    const parse = this.parser;
    if (!parse) return;
    this.parser = (text, file) =>
      parse(
        file.path?.endsWith(".mdx") ? text : rewrite(text, file.path, file.data.astro?.frontmatter),
        file,
      );
  };
}

/** The site's own Markdown, with all its plugins. */
export async function siteRenderer(config: AstroConfig): Promise<Renderer> {
  const { processor } = config.markdown as MarkdownConfig;
  const settings = { ...config.markdown, image: config.image, syntaxHighlight: false };
  if (processor) return processor.createRenderer(settings);
  const remark = await importBesideAstro<{ createMarkdownProcessor(settings: unknown): Promise<Renderer> }>(
    config,
    "@astrojs/markdown-remark",
  );
  return remark.createMarkdownProcessor(settings);
}
