import { fail, type Position } from "./diagnostic.ts";

/** Bounds far above real use, so that a runaway input is refused before it exhausts the stack or the heap. */
export const LIMITS = {
  specLength: { most: 20_000, what: "characters in a PageSpec or SortSpec" },
  specDepth: { most: 100, what: "levels of brackets in a PageSpec" },
  markupDepth: { most: 50, what: "levels of directives, templates and inlined pages" },
  templateDepth: { most: 100, what: "levels of TMPL_IF, TMPL_LOOP and TMPL_INCLUDE" },
  fieldDepth: { most: 50, what: "levels of fields inside fields" },
  fieldLength: { most: 1_000_000, what: "characters in a field made from other fields" },
  pageLength: { most: 50_000_000, what: "characters in an expanded page" },
  pageSteps: { most: 1_000_000, what: "steps of work in expanding one page" },
  yamlLength: { most: 250_000, what: "characters in a YAML block" },
  yamlDepth: { most: 100, what: "levels of lists and maps in a YAML block" },
  yamlAliases: { most: 10_000, what: "values copied by YAML aliases" },
  yamlSize: { most: 5_000_000, what: "characters in a YAML block once its aliases are copied" },
} as const;

export function refuse(limit: keyof typeof LIMITS, position?: Position): never {
  const { most, what } = LIMITS[limit];
  return fail({
    ...position,
    code: "limit",
    message: `There are more than ${most.toLocaleString("en")} ${what}.`,
  });
}

export function enforce(limit: keyof typeof LIMITS, amount: number, position?: Position): void {
  if (amount > LIMITS[limit].most) refuse(limit, position);
}
