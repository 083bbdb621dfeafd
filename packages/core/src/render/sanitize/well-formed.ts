import { htmlParser } from "../../base/libraries.ts";

const VOID_ELEMENTS = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
/** A parser reads all that follows one of these as its text, up to its end tag. */
const RAW_TEXT = /<!--|-->|<(\/?)(script|style|textarea|title|xmp)(?=[\s/>])/gi;

/**
 * HTML with each element closed within it, so that it cannot swallow or close the page around it. Comments, scripts
 * and style sheets are left out. Character references stay as typed, and `change` may give an attribute another value.
 */
export function wellFormed(html: string, change = (_name: string, typed: string): string => typed): string {
  let result = "";
  let isInProgram = false;
  const parser = new (htmlParser().Parser)(
    {
      onopentag(name, attributes) {
        const pairs = Object.entries(attributes).map(
          ([key, typed]) => ` ${escapeMarks(key)}="${escapeMarks(change(key, typed))}"`,
        );
        isInProgram = name === "script" || name === "style";
        result += `<${escapeMarks(name)}${pairs.join("")}>`;
      },
      ontext: (text) => (result += isInProgram ? "" : text.replace(/[<>]/g, escapeMarks)),
      onclosetag(name) {
        isInProgram = false;
        if (!VOID_ELEMENTS.test(name)) result += `</${escapeMarks(name)}>`;
      },
    },
    { decodeEntities: false },
  );
  parser.end(withoutEndlessText(html));
  return result;
}

function escapeMarks(typed: string): string {
  return typed.replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");
}

/** A `<title>` or a `<!--` that nothing ends would take the rest of the page with it, so it loses its meaning. */
function withoutEndlessText(html: string): string {
  const lastEnds = new Map<string, number>();
  for (const { index, 0: mark, 1: slash, 2: name = "" } of html.matchAll(RAW_TEXT))
    if (slash || mark === "-->") lastEnds.set(name.toLowerCase(), index);
  return html.replace(RAW_TEXT, (mark, slash: string, name: string | undefined, at: number) => {
    const isEndless = !slash && mark !== "-->" && at > (lastEnds.get(name?.toLowerCase() ?? "") ?? -1);
    return !isEndless ? mark : name ? `<no-${name}` : escapeMarks(mark);
  });
}
