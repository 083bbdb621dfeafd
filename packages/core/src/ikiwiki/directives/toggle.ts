import type { Directive, DirectiveCall } from "../../options/extensions.ts";

/** A link into a `toggleable`, which a browser opens to show its target. */
export const toggle: Directive = (call) =>
  `<a class="toggle" href="#${idOf(call)}">${call.args.text ?? "more"}</a>`;

/** Its own triangle opens and shuts it, and has the words of its toggle as a name. */
export const toggleable: Directive = (call) => {
  const name = call.uses("toggle").find(({ args }) => args.id === call.args.id)?.args.text ?? "more";
  const opening = `<details class="toggleable"${call.flag("open") ? " open" : ""}><summary aria-label="${call.text(name)}"></summary>`;
  return `\n\n${opening}<div id="${idOf(call)}">\n\n${call.args.text ?? ""}\n\n</div></details>\n\n`;
};

/** With the page's name, as several pages may be shown in one. */
function idOf(call: DirectiveCall): string {
  return `${call.page.name}.${call.get("id") ?? "default"}`.replace(/[^\p{L}\d.-]/gu, "-");
}
