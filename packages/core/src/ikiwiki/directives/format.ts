import type { Directive } from "../../options/extensions.ts";
import { escapeFields } from "../../read/markup/field-syntax.ts";

const MARKDOWN = ["mdwn", "md", "markdown"];
const HTML = ["html", "htm"];

/** A text in another format. Any but Markdown and HTML is shown as typed, with its language as a class. */
export const format: Directive = (call) => {
  const [name, typed] = call.words;
  if (name === undefined || typed === undefined) return call.fail("[[!format]] needs a format and a text.");
  // Its fields are filled in already.
  const text = escapeFields(typed);
  if (MARKDOWN.includes(name))
    return text.includes("\n") ? call.html(call.markdown(text)) : call.markdown(text);
  if (HTML.includes(name)) return call.html(text);
  if (name === "txt") return call.html(`<pre>${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</pre>`);
  // Double brackets in a program are its own, whether or not its author has escaped them.
  return call.html(
    `<pre><code class="language-${call.text(name)}">${call.text(typed.replaceAll("\\[[", "[["))}</code></pre>`,
  );
};
