import { slug } from "github-slugger";
import { mayHoldFields } from "../../read/markup/field-syntax.ts";
import { splitWikilink } from "../../read/markup/wikilink.ts";
import { baseName, encodePath, nameAsTitle } from "../../records/names.ts";
import type { Expansion, Frame } from "./expansion.ts";

const WEB_ADDRESS = /^(?:https?|ftp):\/\/\S+$|^mailto:\S+$/i;
const EMAIL = /^[^\s@/]+@[^\s@/]+\.[a-z]{2,}$/i;

/** The link that `[[inner]]` makes, or `undefined` if it names no page. */
export function expandWikilink(expansion: Expansion, inner: string, frame: Frame): string | undefined {
  const { site, held } = expansion;
  const typed = splitWikilink(mayHoldFields(inner) ? expansion.holdFields(inner, frame) : inner);
  const address = held.plain(typed.target);
  const anchor =
    typed.anchor === undefined
      ? ""
      : `#${encodePath(idOf(expansion, held.plain(typed.anchor), address, frame))}`;
  const showsTyped = site.settings.dialect.linkText === "typed";
  const text = typed.text !== undefined && showsTyped ? nameAsTitle(typed.text) : typed.text;

  const found = address === "" ? undefined : site.links.target(address, frame.page);
  if (found) {
    const isPlain =
      !site.settings.dialect.linksToSelf &&
      !anchor &&
      found.href === site.addresses.hrefOf(expansion.destination);
    // A page may itself be a part of another, and an address has only one anchor.
    const href = found.href && anchor ? found.href.replace(/#.*/, "") + anchor : found.href;
    return expansion.link(
      isPlain ? undefined : href,
      text ?? held.hold(showsTyped ? nameAsTitle(baseName(address.replace(/\/$/, ""))) : found.title),
    );
  }

  // In ikiwiki a wikilink may lead anywhere. Elsewhere such text is more likely to be something else.
  if (!showsTyped && text === undefined) return undefined;
  const href = WEB_ADDRESS.test(address) ? address : EMAIL.test(address) ? `mailto:${address}` : undefined;
  if (href)
    return expansion.link(
      href.replace(/["<>|]/g, encodeURIComponent) + anchor,
      typed.text ?? held.hold(address + anchor),
    );
  if (address === "" && anchor) return expansion.link(anchor, text ?? held.hold(anchor.slice(1)));
  const file = /\.\w+$/.test(address) ? site.addresses.hrefOfFile(address, frame.page) : undefined;
  return file === undefined
    ? undefined
    : expansion.link(file + anchor, text ?? held.hold(nameAsTitle(baseName(address))));
}

/** An anchor with spaces names a heading, which has the id that Astro and most Markdown plugins give it. */
function idOf({ site }: Expansion, anchor: string, address: string, { page }: Frame): string {
  if (!site.settings.dialect.anchorsNameHeadings || !/\s/.test(anchor)) return anchor;
  const body = (address === "" ? page : site.pages.resolve(address, page.name))?.body;
  const ids = Array.from(body?.matchAll(/\b(?:id|name)=(["'])(.{1,300}?)\1/g) ?? [], (found) => found[2]);
  return body === undefined || ids.includes(anchor) ? anchor : slug(anchor.trim());
}
