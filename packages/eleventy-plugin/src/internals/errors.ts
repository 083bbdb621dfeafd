import { fail } from "@cardfile/core/host";

export function unsupported(part: string): never {
  return fail({
    code: "host",
    message: `This version of Eleventy has no ${part}, which Cardfile needs.`,
    hint: "Hint: use Eleventy 3.1, or a newer Cardfile.",
  });
}

/** Eleventy would print the stack too, which repeats every message and says nothing of the site. */
export function withoutStack(error: Error): Error {
  return Object.assign(error, { skipOriginalStack: true });
}
