import type { Diagnostic } from "@cardfile/core";
import type { Reporter } from "@cardfile/core/host";
import type { AstroOptions } from "./options.ts";

/** The integration, as seen from modules that Vite loads apart from it. Pages in another thread find none. */
export interface Bridge {
  inlineOptions: AstroOptions;
  attach(collections: unknown): unknown;
  /** The addresses that have been given out as links. */
  linked: Set<string>;
  expiresAt: (time: number) => void;
  warn: (warning: Diagnostic) => void;
  /** Under `astro build`, reporters put here print their warnings at the end, with counts. */
  reporters: Set<Reporter> | undefined;
}

export const BRIDGES = "cardfile.bridges";

/** By the root of each site, because one process may build several. */
export function bridges(): Map<string, Bridge> {
  const shared = globalThis as Record<symbol, Map<string, Bridge> | undefined>;
  return (shared[Symbol.for(BRIDGES)] ??= new Map());
}
