import { readFileSync } from "node:fs";
import { Parser } from "htmlparser2";

/** A file's elements in order, as { tag, attributes, text, parent }, with character references decoded. The first stands for the file. */
export function elementsOf(file, options) {
  const all = [{ tag: "", attributes: {}, text: "" }];
  let open = all[0];
  new Parser(
    {
      onopentag: (tag, attributes) => all.push((open = { tag, attributes, text: "", parent: open })),
      onclosetag: () => (open = open.parent ?? open),
      ontext(text) {
        for (let each = open; each; each = each.parent) each.text += text;
      },
    },
    options,
  ).end(readFileSync(file, "utf8"));
  return all;
}
