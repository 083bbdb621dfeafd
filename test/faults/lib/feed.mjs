// feed.mjs FILE: a line for each item of an RSS or Atom feed, with its link and its guid or id.
import { elementsOf } from "./elements.mjs";

const elements = elementsOf(process.argv[2], { xmlMode: true });
for (const item of elements.filter(({ tag }) => tag === "item" || tag === "entry")) {
  const parts = elements.filter(({ parent }) => parent === item);
  const link = parts.find(
    ({ tag, attributes }) => tag === "link" && (attributes.rel ?? "alternate") === "alternate",
  );
  console.log(
    link?.attributes.href ?? link?.text.trim(),
    parts.find(({ tag }) => tag === "guid" || tag === "id")?.text.trim(),
  );
}
