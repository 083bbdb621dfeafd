import { isMarkdownFile } from "../../read/markdown-files.ts";
import { mayHoldFields } from "../../read/markup/field-syntax.ts";
import { splitWikilink, type Wikilink } from "../../read/markup/wikilink.ts";
import type { LinkTarget } from "../../records/links.ts";
import { baseName, encodePath, isImageFile, nameAsTitle } from "../../records/names.ts";
import { htmlImage } from "../fill/link.ts";
import type { Expansion, Frame } from "./expansion.ts";
import { headingId } from "./sections.ts";
import { expandVaultLink } from "./vault-link.ts";

const WEB_ADDRESS = /^(?:https?|ftp):\/\/\S+$|^mailto:\S+$/i;
/** A wiki also links to these. Any other scheme might run code. */
const OTHER_ADDRESS = /^(?:git|svn|ssh|sftp|rsync|ircs?|gopher|gemini|nntp|xmpp|webcal):\/\/\S+$/i;
const EMAIL = /^[^\s@/]+@[^\s@/]+\.[a-z]{2,}$/i;

/** What `[[inner]]` shows, or `undefined` if it stays as typed. */
export function expandWikilink(
  expansion: Expansion,
  inner: string,
  frame: Frame,
  embeds = false,
): string | undefined {
  const { site, held } = expansion;
  const { syntax, dialect } = site.settings;
  const split = splitWikilink(
    mayHoldFields(inner) ? expansion.holdFields(inner, frame) : inner,
    syntax.wikilinks,
  );
  const link = {
    ...split,
    target: held.plain(split.target),
    anchor: split.anchor && held.plain(split.anchor),
  };
  if (syntax.wikilinks === "obsidian") return expandVaultLink(expansion, link, frame, embeds);

  const showsTyped = dialect.linkText === "typed";
  const anchor = link.anchor === undefined ? "" : `#${encodePath(idOf(expansion, link, frame))}`;
  const text = link.text !== undefined && showsTyped ? nameAsTitle(link.text) : link.text;
  const name = nameAsTitle(baseName(link.target.replace(/\/$/, "")));
  const leadTo = ({ href, title, isFile }: LinkTarget): string => {
    const content = text ?? held.hold(showsTyped ? name : title);
    if (isFile && dialect.readsEveryLink && isImageFile(link.target))
      return htmlImage(href!, held.hold(held.plain(content)));
    // A page may itself be a part of another, and an address has only one anchor.
    return expansion.linkAway(href && anchor ? href.replace(/#.*/, "") + anchor : href, content);
  };

  const found = link.target === "" ? undefined : site.links.target(link.target, frame.page);
  if (found) return leadTo(found);
  // In ikiwiki a wikilink may lead anywhere. Elsewhere such text is more likely to be something else.
  if (!showsTyped && text === undefined) return undefined;
  const outside = outsideAddress(link.target);
  if (outside)
    return expansion.link(
      outside + anchor,
      link.text ?? held.hold(link.target.replace(/^mailto:([^?]*).*/i, "$1") + anchor),
    );
  if (link.target === "" && anchor) return expansion.link(anchor, text ?? held.hold(anchor.slice(1)));
  const mayBeFile = /\.\w+$/.test(link.target) && !isMarkdownFile(link.target);
  const file = mayBeFile ? site.addresses.hrefOfFile(link.target, frame.page) : undefined;
  if (file !== undefined) return leadTo({ href: file, title: name, isFile: true });

  if (!dialect.readsEveryLink || frame.page.source.format?.markdown === false) return undefined;
  // In code it is far more likely to be an index or a shell's test than a link.
  return text !== undefined && /[*`<&\n]/.test(text)
    ? text
    : held.holdForProse(held.plain(text ?? name), `[[${inner}]]`);
}

/** The link that a wikilink makes if it leads out of the site. */
export function outsideAddress(target: string): string | undefined {
  const isUrl = WEB_ADDRESS.test(target) || OTHER_ADDRESS.test(target);
  const href = isUrl ? target : EMAIL.test(target) ? `mailto:${target}` : undefined;
  return href?.replace(/["<>|]/g, encodeURIComponent);
}

/** An anchor with spaces names a heading, which has the id that Astro and most Markdown plugins give it. */
function idOf({ site }: Expansion, { target, anchor = "" }: Wikilink, { page }: Frame): string {
  if (!site.settings.dialect.anchorsNameHeadings || !/\s/.test(anchor)) return anchor;
  const named = target === "" ? page : site.pages.resolve(target, page.name);
  return named ? headingId(named, anchor) : anchor;
}
