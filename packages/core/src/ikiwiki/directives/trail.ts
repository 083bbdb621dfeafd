// A trail shows in the field `wiki_trails` of each page on it.
import type { Directive } from "../../options/extensions.ts";
import { splitWikilink } from "../../read/markup/wikilink.ts";
import { baseName, nameAsTitle } from "../../records/names.ts";

const nothing: Directive = () => "";

const traillink: Directive = (call) => {
  const { text, target } = splitWikilink(
    call.words[0] ?? call.fail("[[!traillink]] needs the name of a page."),
  );
  return call.link(target, call.args.text ?? call.text(nameAsTitle(text ?? baseName(target))));
};

export const TRAIL_DIRECTIVES = { traillink, trailitem: nothing, trailitems: nothing, trailoptions: nothing };
