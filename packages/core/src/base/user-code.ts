import { CardfileError, fail } from "./diagnostic.ts";

/** Runs a site's own provider, sorter, matcher or directive, and names it and the page if it throws. */
export function callUser<Result>(what: string, page: { file: string }, call: () => Result): Result {
  let result: Result;
  try {
    result = call();
  } catch (cause) {
    if (cause instanceof CardfileError) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    return fail({ code: "user-code", message: `The ${what} failed on ${page.file}: ${reason}` }, { cause });
  }
  if (result instanceof Promise) {
    fail({ code: "user-code", message: `The ${what} returned a promise, but must give its result at once.` });
  }
  return result;
}
