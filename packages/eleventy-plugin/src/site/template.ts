import type { EleventyData, EleventyPage } from "../eleventy.ts";
import type { Reading } from "../project/project.ts";

/** An extension of our own, because a site's `templateFormats` may leave out any other. */
export const FACET_EXTENSION = ".cardfile";

export function isOfFacet({ inputPath }: EleventyPage): boolean {
  return inputPath.endsWith(FACET_EXTENSION);
}

/** A file as Eleventy is about to render it. Its data goes on to gain an address and computed values. */
export interface Template extends Reading {
  data: EleventyData;
  /** The text that Eleventy renders. */
  source: string;
  /** The same, unless Eleventy is left to garble a file that Cardfile has read properly. */
  body: string;
  /** How often Eleventy's own Markdown engine has been given it. */
  renderings: number;
}
