import { fail } from "../base/diagnostic.ts";
import { PLACEHOLDER } from "../read/markup/placeholders.ts";

/** A spec with its placeholders shown as `$1`, for a message. */
export function showArguments(spec: string): string {
  return spec.replace(PLACEHOLDER, (_, index: string) => `$${Number(index) + 1}`);
}

export function specError(what: string, spec: string, at: number, message: string, hint?: string): never {
  return fail({
    code: `bad-${what.toLowerCase()}`,
    message: `${what}: ${message}`,
    text: showArguments(spec),
    caret: showArguments(spec.slice(0, at)).length,
    hint,
  });
}
