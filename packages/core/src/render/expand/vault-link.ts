// Obsidian's `[[page#Heading|text]]` and `![[x]]`.
import { withoutComments } from "../../read/markup/scanner.ts";
import type { Wikilink } from "../../read/markup/wikilink.ts";
import type { StaticFile } from "../../records/host.ts";
import { baseName, encodePath, isImageFile } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import { htmlImage } from "../fill/link.ts";
import type { Expansion, Frame } from "./expansion.ts";
import { inlinedPart } from "./inlined-body.ts";
import { hasPart, headingId, sectionOf } from "./sections.ts";

const SIZE = /(?:^|\|)\s*(\d+)(?:x(\d+))?$/;
const PLAYERS: [element: string, files: RegExp][] = [
  ["audio", /\.(?:flac|m4a|mp3|ogg|opus|wav)$/i],
  ["video", /\.(?:mkv|mov|mp4|ogv|webm)$/i],
];

/** `undefined` for a link that names nothing. */
export function expandVaultLink(
  expansion: Expansion,
  link: Wikilink,
  { page: from }: Frame,
  embeds: boolean,
): string | undefined {
  const { site, held } = expansion;
  const { target, anchor } = link;
  const typed = [target, ...(anchor?.split("#") ?? [])].filter(Boolean);
  const content = link.text ?? held.hold(typed.join(" > "));
  const page = target === "" ? anchor && from : site.pages.resolve(target, from.name);
  if (!page) {
    const file = tieChecked(expansion, target, site.files.nearest(target, from));
    if (file)
      return embeds
        ? embedded(expansion, file, link)
        : expansion.link(hrefOf(expansion, file, anchor), content);
    const generated = target === "" ? undefined : site.links.target(target, from);
    return generated && expansion.link(generated.href, content);
  }

  if (target !== "") tieChecked(expansion, target, site.pages.vault.rivalsFor(target, from.name));
  // In `page#Part#Chapter`, the first heading only says where the second is.
  const part = anchor?.split("#").at(-1)!.trim();
  const isThere = !part || hasPart(page, part);
  if (!isThere)
    site.reporter.warn({ code: "missing-page", message: `${page.file} has no heading or block "${part}".` });
  const isWithheld = page.url === undefined && page.source.unlisted === true && page !== from;
  if (embeds && isWithheld) {
    site.reporter.warn({
      code: "missing-page",
      message: `${page.file} is not embedded, because it has no address and is in no collection, as a draft.`,
      hint: "Hint: to embed a note that has no page of its own, leave it in the collections.",
    });
  }
  const shown = embeds && isThere && !isWithheld ? bodyOf(expansion, page, part) : undefined;
  if (shown !== undefined) return `\n\n${shown.trim()}\n\n`;
  const href = site.addresses.hrefOf(page);
  // No host gives a block an id.
  const id = part && !part.startsWith("^") ? `#${encodePath(headingId(page, part))}` : "";
  return expansion.link(href && id ? href.replace(/#.*/, "") + id : href, content);
}

/** The first of what a link may mean, with a warning if another is as near. */
function tieChecked<Each extends { file: string }>(
  { site }: Expansion,
  target: string,
  [first, second]: Each[],
): Each | undefined {
  if (first && second) {
    site.reporter.warn({
      code: "ambiguous-link",
      message: `[[${target}]] could mean ${first.file} or ${second.file}, and the first is used.`,
      hint: "Hint: give more of its path.",
    });
  }
  return first;
}

/** `undefined` for a page inside itself, where a link must do. */
function bodyOf(expansion: Expansion, page: PageRecord, part: string | undefined): string | undefined {
  if (expansion.inlining.filter((each) => each === page).length > (part ? 1 : 0)) return undefined;
  return inlinedPart(expansion, page, (body) =>
    part ? (sectionOf(withoutComments(body, expansion.site.settings.syntax), part) ?? "") : body,
  );
}

/** An address that the host does not publish is found to be dead when the build ends. */
function hrefOf({ site }: Expansion, { name }: StaticFile, anchor?: string): string {
  return site.addresses.href(`/${name}`) + (anchor === undefined ? "" : `#${encodePath(anchor)}`);
}

function embedded(expansion: Expansion, file: StaticFile, { text = "", target, anchor }: Wikilink): string {
  const { site, held, destination } = expansion;
  if (!isImageFile(file.name)) {
    const link = expansion.link(hrefOf(expansion, file, anchor), text || held.hold(target));
    const [player] = PLAYERS.find(([, files]) => files.test(file.name)) ?? [];
    return player && expansion.allowsHtml
      ? `<${player} controls src="${held.hold(hrefOf(expansion, file))}">${link}</${player}>`
      : link;
  }
  const [size = "", width, height] = SIZE.exec(text) ?? [];
  const alt = held.hold(held.plain(text.slice(0, text.length - size.length).replace(/\\$/, "")));
  // Such a host publishes a picture that lies among the pages only if Markdown shows it.
  const path = !file.isPublished && site.host.moveImage?.(`./${baseName(file.file)}`, file, destination);
  if (path) return `![${alt}](<${path.replace(/[%<>]/g, encodeURIComponent)}>)`;
  const src = hrefOf(expansion, file);
  return expansion.allowsHtml ? htmlImage(src, alt, { width, height }) : `![${alt}](<${src}>)`;
}
