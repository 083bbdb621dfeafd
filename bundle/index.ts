// The main entry of the all-in-one `cardfile` package.
import type { AstroIntegration } from "astro";
import integration, { type AstroOptions } from "../packages/astro-integration/src/index.ts";

export * from "../packages/core/src/index.ts";

/** The Astro integration, which is what `astro add cardfile` imports. */
export default function cardfile(options: AstroOptions = {}): AstroIntegration {
  if ("addPlugin" in options)
    throw new TypeError('For Eleventy, import the plugin from "cardfile/eleventy".');
  return integration(options);
}
