import { remember } from "../../base/memo.ts";
import { baseName, joinName, nameAsTitle, parentName } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import { toText } from "../../values/scalars.ts";
import type { Expander } from "../expand/registry.ts";

interface Branch {
  /** Absent for a folder that is shown only because of what is in it. */
  page?: PageRecord;
  children: Map<string, Branch>;
}

/** Pages as a nested list that follows their folders. */
export const map: Expander = (call) => {
  const { site, expansion } = call;
  call.expectOnly(["pages", "show", "sort"]);
  const show = call.text("show");
  const { pages } = call.sort(call.selectListable(), call.text("sort") ?? "path()");
  const top = commonFolder(pages);

  const root: Branch = { children: new Map() };
  for (const page of pages) {
    const parts = page.name.slice(top ? top.length + 1 : 0).split("/");
    const grow = (branch: Branch, part: string): Branch =>
      remember(branch.children, part, () => ({ children: new Map() }));
    parts.reduce(grow, root).page = page;
  }

  const lines = (branch: Branch, folder: string, indent: string): string[] =>
    [...branch.children].flatMap(([part, child]) => {
      const name = joinName(folder, part);
      const page = child.page ?? site.pages.named(name);
      const value = child.page && show && call.keys.get(show).read(child.page);
      const text = toText(value, site.settings.dialect.listSeparator) || nameAsTitle(baseName(name));
      const item = expansion.linkAway(page && site.addresses.hrefOf(page), expansion.held.hold(text));
      return [`${indent}- ${item}`, ...lines(child, name, `${indent}  `)];
    });
  return pages.length === 0 ? "" : `\n\n${lines(root, top, "").join("\n")}\n\n`;
};

/** The deepest folder that holds all the pages. */
function commonFolder(pages: readonly PageRecord[]): string {
  let folder = parentName(pages[0]?.name ?? "");
  for (const { name } of pages) while (folder && !name.startsWith(`${folder}/`)) folder = parentName(folder);
  return folder;
}
