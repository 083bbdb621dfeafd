import type { Spot } from "../../render/expand/render.ts";
import type { Languages } from "./job.ts";
import type { Piece, StandIn } from "./pieces.ts";

/** What the shortcodes are given. The start tells apart pieces that are typed alike. */
export type ShortcodeCall = [typed: string, start: number, spot?: Spot];

/** The shortcodes that have been put in one build's pages, and which of them have printed a piece as it was typed. */
export class StandIns {
  readonly languages: Languages;
  readonly #printed = new Map<string | undefined, Set<number>>();

  constructor(languages: Languages) {
    this.languages = languages;
  }

  get isEmpty(): boolean {
    return this.#printed.size === 0;
  }

  /** A shortcode that prints a piece as it was typed, or, given its `spot`, what it stands for. */
  callFor({ typed, start, block }: Piece, spot?: Spot): StandIn {
    const mayWait = spot !== undefined && block?.canWait !== false && /\[\[!?inline\s/i.test(typed);
    const args: ShortcodeCall = spot ? [typed, start, spot] : [typed, start];
    return { shortcode: this.languages[mayWait ? "asyncShortcode" : "shortcode"], args };
  }

  /** Begins a rendering with stand-ins. It gives where each piece starts that a shortcode then prints as typed. */
  begin(file: string): ReadonlySet<number> {
    const printed = new Set<number>();
    this.#printed.set(file, printed);
    return printed;
  }

  notePrinted(file: string | undefined, start: number): void {
    this.#printed.get(file)?.add(start);
  }
}
