import { escapeUTF8 } from "entities/escape";

/** A link around HTML or Markdown; a page without an address gets the text alone. */
export function htmlLink(href: string | undefined, content: string): string {
  return href === undefined ? content : `<a href="${escapeUTF8(href)}">${content}</a>`;
}

/** `alt` is escaped already, or held. The comment keeps a picture alone on its line from opening an HTML block. */
export function htmlImage(src: string, alt: string, more: Record<string, string | undefined> = {}): string {
  const others = Object.entries(more).map(([name, value]) =>
    value === undefined ? "" : ` ${name}="${value}"`,
  );
  return `<img src="${escapeUTF8(src)}" alt="${alt}"${others.join("")}><!---->`;
}

export function markdownLink(href: string | undefined, content: string): string {
  if (href === undefined) return content;
  const target = href.replaceAll("&", "&amp;");
  return `[${content}](${/[\s()]/.test(target) ? `<${target}>` : target})`;
}

/** Whether following this URL would run code or open a local file. Browsers skip spaces and controls in it. */
export function isDangerousUrl(url: string): boolean {
  const opening = /^(?:[\s\p{Cc}]*[^\s\p{Cc}]){0,20}/u.exec(url)?.[0] ?? "";
  const squeezed = opening.replace(/[\s\p{Cc}]+/gu, "");
  return /^(?:javascript|vbscript|file|data(?!:image\/(?:png|gif|jpeg|webp|avif)[;,])):/i.test(squeezed);
}
