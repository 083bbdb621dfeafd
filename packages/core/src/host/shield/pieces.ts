import { readField } from "../../read/markup/field-syntax.ts";
import { type HostSyntax, HostTags } from "../../read/markup/host-tags.ts";
import { replaceStretches, type Stretch } from "../../read/markup/passage.ts";
import type { Markup } from "../../read/markup/scanner.ts";
import { packed } from "./tokens.ts";

interface Block {
  name: string;
  /** Where its content begins. */
  start: number;
  /** Whether a shortcode in it may be async. */
  canWait: boolean;
}

/** What the host's engine must not read. */
export interface Piece extends Stretch {
  typed: string;
  /** `false` for a field that is only shown, as in code. */
  isMarkup: boolean;
  /** The innermost block around it that may do as it likes with its content, such as a capture or a shortcode. */
  block: Block | undefined;
}

/** These print their content or do not, and never look at it. */
const FLOW = new Set([
  "if",
  "unless",
  "case",
  "switch",
  "for",
  "tablerow",
  "ifAsync",
  "asyncEach",
  "asyncAll",
]);
/** Inside these, Nunjucks drops the output of an async shortcode, or fails to compile it. */
const SYNCHRONOUS = new Set(["macro", "call", "set", "filter"]);

/** `markup`, and every other field that stands where the host would read it, in order. */
export function piecesOf(
  source: string,
  markup: readonly Markup[],
  syntax: HostSyntax,
  foreignBlock: RegExp,
): Piece[] {
  const tags = new HostTags(source, syntax);
  const pieces: Piece[] = [];
  const open: Block[] = [];
  const add = (start: number, end: number, isMarkup: boolean): number => {
    pieces.push({ start, end, typed: source.slice(start, end), isMarkup, block: open.at(-1) });
    return end;
  };
  const passTag = (start: number): number => {
    const { name, end } = tags.read(start);
    if (name === undefined || FLOW.has(name)) return end;
    const tag = source.slice(start, end);
    const closing = tags.endTagOf(name, end);
    if (name === `end${open.at(-1)?.name}`) open.pop();
    else if (closing !== Infinity && foreignBlock.test(tag)) return closing;
    else if (closing !== Infinity && !(name === "set" && tag.includes("=")))
      open.push({ name, start: end, canWait: !SYNCHRONOUS.has(name) && open.at(-1)?.canWait !== false });
    return end;
  };

  for (let at = 0, next = 0; ;) {
    while ((markup[next]?.start ?? Infinity) < at) next++;
    const [node, opening] = [markup[next], tags.next(at)];
    if (node && node.start <= opening) at = add(node.start, node.end, true);
    else if (opening === Infinity) return pieces;
    else {
      const field = readField(source, opening);
      at = field ? add(opening, field.end, false) : passTag(opening);
    }
  }
}

/** What takes a piece's place: a token, or a call of a shortcode. */
export type StandIn = string | { shortcode: string; args: readonly unknown[] };

/**
 * Renders a source with its pieces swapped. A tag of the site's own may take its content as text, and so print a
 * shortcode where it should have run it. The source is then rendered again with those pieces as they were typed.
 */
export async function renderShielded(
  source: string,
  standIns: ReadonlyMap<Piece, StandIn>,
  syntax: HostSyntax,
  render: (text: string) => Promise<string>,
): Promise<string> {
  const output = await render(shielded(source, standIns, syntax));
  const kept = [...standIns].filter(
    ([{ block }, standIn]) => !block || typeof standIn === "string" || !output.includes(packed(standIn.args)),
  );
  return kept.length === standIns.size ? output : render(shielded(source, new Map(kept), syntax));
}

export function shielded(source: string, standIns: ReadonlyMap<Piece, StandIn>, { tag }: HostSyntax): string {
  return replaceStretches(source, [...standIns.keys()], (_, piece) => {
    const standIn = standIns.get(piece)!;
    return typeof standIn === "string"
      ? standIn
      : tag.join(` ${standIn.shortcode} "${packed(standIn.args)}" `);
  });
}
