import type { Directive, Page } from "../../options/extensions.ts";
import { baseName, nameAsTitle } from "../../records/names.ts";

/** ikiwiki's classes, which its style sheets know. */
const SIZES = ["smallestPC", "smallPC", "normalPC", "bigPC", "biggestPC"];

/** Pages with how many others link to each: as a cloud, a list or a table. */
export const pagestats: Directive = (call) => {
  const { pages = "*", among } = call.args;
  const linkers =
    among === undefined ? undefined : new Set(call.query({ pages: among }).map(({ name }) => name));
  const counted = call.query({ pages, files: true }).map((page) => {
    const names = call.field(page, "backlinks()") as string[];
    return { page, count: names.filter((name) => linkers?.has(name) ?? true).length };
  });

  const show = call.get("show");
  const showsCount = /^\d+$/.test(show ?? "");
  const limit = Number((showsCount ? show : call.get("limit")) ?? Infinity);
  const ranked = counted.toSorted((a, b) => b.count - a.count).slice(0, limit);
  const linkTo = (page: Page): string =>
    call.link(page, call.text((show && !showsCount && page.get(show)) || nameAsTitle(baseName(page.name))));

  const style = call.get("style") ?? "cloud";
  const classOr = (usual: string): string => `class="${call.text(call.get("class") ?? usual)}"`;
  if (style === "table") {
    const rows = ranked.map(({ page, count }) => `<tr><td>${linkTo(page)}</td><td>${count}</td></tr>`);
    return call.html(`<table ${classOr("pageStats")}>${rows.join("\n")}</table>`);
  }
  const kept = new Set(ranked);
  const items = counted
    .filter((each) => each.count > 0 && kept.has(each))
    .map(
      ({ page, count }) =>
        `<span class="${SIZES[Math.floor((count * SIZES.length) / (ranked[0]!.count + 1))]}">${linkTo(page)}</span>`,
    );
  return call.html(
    style === "list"
      ? `<ul ${classOr("list")}>${items.map((item) => `<li>${item}</li>`).join("\n")}</ul>`
      : `<div ${classOr("pagecloud")}>${items.join("\n")}</div>`,
  );
};
