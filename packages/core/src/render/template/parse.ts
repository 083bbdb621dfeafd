import { fail, type Position, positionIn } from "../../base/diagnostic.ts";
import { LIMITS } from "../../base/limits.ts";
import { didYouMean } from "../../base/suggest.ts";

export type Escape = "none" | "html" | "url" | "js";

export type TemplateNode = { start: number } & (
  | { kind: "text"; text: string }
  | { kind: "var"; name: string; escape: Escape; fallback: string | undefined; opensBlock: boolean }
  | { kind: "if"; name: string; negated: boolean; body: TemplateNode[]; otherwise: TemplateNode[] }
  | { kind: "loop"; name: string; body: TemplateNode[] }
  | { kind: "include"; name: string }
);

/** A block whose end is still to come. One that `TMPL_ELSIF` opened ends with the block around it. */
interface Open {
  tag: string;
  node: Extract<TemplateNode, { body: unknown }>;
  into: TemplateNode[];
}

const TAG = /<(?:!--\s{0,9})?(\/?)TMPL_(\w{1,20})(?:((?:"[^"]{0,1000}"|'[^']{0,1000}'|[^<>"']){0,200})>)?/gi;
const ATTRIBUTE = /(?:(\w+)\s*=\s*)?(?:"([^"]*)"|'([^']*)'|“([^”]*)”|([^\s"'=]+))/g;
const BLOCK_TAG = /<(?:div|section|article|aside|blockquote|details|dd|td)\b[^<>]*>\s*$/i;
const TAGS = ["VAR", "IF", "UNLESS", "ELSE", "ELSIF", "LOOP", "INCLUDE"];
const ATTRIBUTES = ["name", "escape", "default"];
// oxfmt-ignore
const ESCAPES = new Map<string, Escape>([
  ["0", "none"], ["none", "none"], ["1", "html"], ["html", "html"], ["url", "url"], ["js", "js"],
]);

/** Parses a template in the format of Perl's HTML::Template, which begins at `origin`. */
export function parseTemplate(text: string, origin: Position): TemplateNode[] {
  const refuse = (at: number, message: string, hint?: string): never =>
    fail({ ...positionIn(text, at, origin), code: "bad-template", message, hint });
  const root: TemplateNode[] = [];
  const open: Open[] = [];
  let copied = 0;

  for (const { 0: whole, 1: slash, 2: word = "", 3: inside, index: start } of text.matchAll(TAG)) {
    const tag = word.toUpperCase();
    const before = text.slice(copied, start);
    const into = open.at(-1)?.into ?? root;
    if (before) into.push({ kind: "text", text: before, start: copied });
    copied = start + whole.length;
    if (!TAGS.includes(tag)) refuse(start, `There is no tag TMPL_${tag}.`, didYouMean(tag, TAGS));
    if (inside === undefined) refuse(start, `This TMPL_${tag} has no closing >.`);

    if (slash) {
      while (open.at(-1)?.tag === "ELSIF") open.pop();
      const closed = open.pop();
      if (closed?.tag !== tag) {
        refuse(start, `This </TMPL_${tag}> closes ${closed ? `a TMPL_${closed.tag}` : "nothing"}.`);
      }
      continue;
    }

    const block = open.at(-1);
    if (tag === "ELSE" || tag === "ELSIF") {
      if (block?.node.kind !== "if" || block.into === block.node.otherwise) {
        return refuse(start, `This TMPL_${tag} belongs to no TMPL_IF.`);
      }
      block.into = block.node.otherwise;
      if (tag === "ELSE") continue;
    }

    const attributes = readAttributes(inside ?? "", (problem) =>
      refuse(start, `This TMPL_${tag} ${problem}.`),
    );
    const name = attributes.get("name") || refuse(start, `This TMPL_${tag} needs a NAME.`);
    if (tag === "INCLUDE") into.push({ kind: "include", name, start });
    else if (tag === "VAR") {
      const escape =
        ESCAPES.get(attributes.get("escape")?.toLowerCase() ?? "none") ??
        refuse(start, "ESCAPE must be HTML, URL, JS or NONE.");
      const opensBlock = BLOCK_TAG.test(before.slice(-200));
      into.push({ kind: "var", name, escape, fallback: attributes.get("default"), opensBlock, start });
    } else {
      const node: Open["node"] =
        tag === "LOOP"
          ? { kind: "loop", name, body: [], start }
          : { kind: "if", name, negated: tag === "UNLESS", body: [], otherwise: [], start };
      (block?.into ?? root).push(node);
      const { most, what } = LIMITS.templateDepth;
      if (open.push({ tag, node, into: node.body }) > most)
        refuse(start, `There are more than ${most} ${what}.`);
    }
  }

  const unclosed = open.findLast(({ tag }) => tag !== "ELSIF");
  if (unclosed)
    refuse(
      unclosed.node.start,
      `This TMPL_${unclosed.tag} is never closed.`,
      `Hint: add </TMPL_${unclosed.tag}>.`,
    );
  if (copied < text.length) root.push({ kind: "text", text: text.slice(copied), start: copied });
  return root;
}

function readAttributes(inside: string, refuse: (problem: string) => never): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [, typed = "name", ...values] of inside.replace(/\s?(?:--|\/)$/, "").matchAll(ATTRIBUTE)) {
    const key = typed.toLowerCase();
    if (!ATTRIBUTES.includes(key)) refuse(`cannot have ${typed}=, but only NAME, ESCAPE and DEFAULT`);
    if (attributes.has(key))
      refuse(`has more than one ${key.toUpperCase()}; put a value with spaces in quotes`);
    attributes.set(key, values.find((value) => value !== undefined) ?? "");
  }
  return attributes;
}
