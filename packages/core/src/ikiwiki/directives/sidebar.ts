import type { Directive } from "../../options/extensions.ts";
import { withAnchors } from "./toc.ts";

/** It shows in the field `wiki_sidebar`, and not where it stands. */
export const sidebar: Directive = (call) => {
  if (call.page === call.destination && hasToc(call.args.content ?? ""))
    call.after((markdown) => withAnchors(markdown).markdown);
  return "";
};

export function hasToc(markup: string): boolean {
  return /\[\[!?toc[\s\]]/.test(markup);
}
