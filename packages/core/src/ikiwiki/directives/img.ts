import type { Directive, DirectiveCall } from "../../options/extensions.ts";
import { hasScheme } from "../../records/names.ts";

/** A picture, as a link to itself unless `link=` says otherwise. The browser scales it to `size=`. */
export const img: Directive = (call) => {
  const [name = call.fail("[[!img]] needs the name of a picture.")] = call.words;
  if (name === "defaults") return "";
  const args = { ...defaultsFor(call), ...call.args };
  const src = hasScheme(name) ? name : call.href(name);
  if (src === undefined) {
    call.warn(`There is no picture "${name}" among the site's static files.`);
    return call.text(name.split("/").at(-1));
  }

  const { link = src, caption, align, size = "" } = args;
  const [, width, height] = /^(\d*)x(\d*)$/.exec(size) ?? [];
  const style = [
    width && `max-width: ${width}px`,
    height && `max-height: ${height}px`,
    caption === undefined && /^(?:left|right)$/.test(align ?? "") && `float: ${align}`,
  ];
  const given = Object.entries({
    src,
    alt: args.alt ?? "",
    title: args.title,
    class: args.class ?? "img",
    id: args.id,
  });
  const attributes = given.flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${call.text(value)}"`,
  );
  const css = style.filter(Boolean).join("; ");
  const picture = `<img${attributes.join("")}${css && ` style="${css}"`}>`;
  const href = link === src || hasScheme(link) ? link : link === "no" ? undefined : call.href(link);
  // The comment keeps a picture alone on its line from opening an HTML block.
  const shown = href === undefined ? `${picture}<!---->` : `<a href="${call.text(href)}">${picture}</a>`;
  if (caption === undefined) return shown;
  const figure = `img${align ? ` align-${align}` : ""}`;
  return call.html(
    `<figure class="${call.text(figure)}">${shown}<figcaption>${caption}</figcaption></figure>`,
  );
};

function defaultsFor(call: DirectiveCall): Record<string, string | undefined> {
  return call.uses("img").find(({ words }) => words[0] === "defaults")?.args ?? {};
}
