import { isRecord } from "@cardfile/core/host";
import type { Data, EleventyData, FilterContext } from "../eleventy.ts";
import type { Project } from "./project.ts";

const ELEVENTY_DATE = /^(?:git )?(?:created|last modified)$/i;
const ISO_DATE = /^\d{4}(?:-\d\d(?:-\d\d(?:T\S+)?)?)?$/;

/** Keeps `page.date` and the `date` field in step. */
export class Dates {
  /** The pages whose date would have stopped Eleventy, and was let through to be reported with all the others. */
  readonly refused = new Set<string | undefined>();
  readonly #project: Project;
  #siteHasParsers = false;

  constructor(project: Project) {
    this.#project = project;
  }

  /** After the site's own parsers, so that it sees only what they have left. */
  addParser(): void {
    const { config, internals } = this.#project;
    const parse = this.#parse.bind(this);
    this.#siteHasParsers = internals.hasDateParsers;
    config.on("eleventy.before", () => this.refused.clear());
    config.addDateParsing(function (this: FilterContext, value) {
      return parse(value, this.page?.inputPath);
    });
  }

  /** Whether a page's date is the one that Eleventy worked out, and not what its `fields` have. */
  isEleventys({ date }: Data, { page, eleventyComputed, date: given }: EleventyData): boolean {
    if (date === undefined) return /\d{4}-\d\d-\d\d/.test(page.inputPath);
    if (typeof date !== "string" && typeof date !== "number") return false;
    if (typeof given === "string" && ELEVENTY_DATE.test(given)) return true;
    const isComputed = isRecord(eleventyComputed) && "date" in eleventyComputed;
    if (!this.#siteHasParsers || isComputed || !page.date || this.refused.has(page.inputPath)) return false;
    return !this.#project.settings.hostCalendar.spells(String(date), page.date);
  }

  /** Reads only the dates that Eleventy would refuse. */
  #parse(value: unknown, inputPath: string | undefined): Date | undefined {
    if (typeof value !== "string" && typeof value !== "number") return undefined;
    const reading = this.#project.settings.hostCalendar.read(String(value).trim());
    if (typeof reading === "string") {
      this.refused.add(inputPath);
      return new Date(0);
    }
    return reading && (typeof value === "number" || !ISO_DATE.test(value))
      ? new Date(reading.start)
      : undefined;
  }
}
