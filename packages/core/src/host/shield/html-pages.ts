import { hasHostTag, type HostSyntax } from "../../read/markup/host-tags.ts";
import type { Markup } from "../../read/markup/scanner.ts";
import type { PageRecord } from "../../records/page.ts";
import { expandAt, type Spot } from "../../render/expand/render.ts";
import type { Renderer } from "../../render/expand/renderer.ts";
import type { HostBuild } from "../host-build.ts";
import { ownMarkup } from "../markup-use.ts";
import type { Job } from "./job.ts";
import { type Piece, piecesOf } from "./pieces.ts";
import { bundleOf } from "./spots.ts";

const IN_HTML: Spot = { language: undefined, before: "" };

/** The markup of a text that is not Markdown, less whatever would come out as it went in. */
export function piecesToExpand(
  build: HostBuild,
  job: Job,
  tags: HostSyntax,
  foreignBlock: RegExp,
  isData: boolean,
): Piece[] {
  const { source, format } = job;
  const markup = ownMarkup(source, build.settings.syntax, { ...format, hostTags: tags }).filter((node) => {
    const page = job.page();
    return page && isOurs(build.index().site.catalog, page, source.slice(node.start, node.end), node, isData);
  });
  const isLinkInBundle = (piece: Piece): boolean => !!bundleOf(piece) && /^\\?\[\[(?!!)/.test(piece.typed);
  return piecesOf(source, markup, tags, foreignBlock).filter((piece) => !isLinkInBundle(piece));
}

function isOurs(site: Renderer, page: PageRecord, typed: string, node: Markup, isData: boolean): boolean {
  if (!/^\\?\[\[/.test(typed)) return true;
  if (node.kind === "directive" || node.kind === "unclosed")
    return site.directives.has(node.name) || (node.kind === "directive" && !isData);
  if (node.kind === "wikilink" && hasHostTag(typed)) return false;
  return typed.includes("{{") || expandAt(site, page, typed, IN_HTML, {}) !== typed;
}
