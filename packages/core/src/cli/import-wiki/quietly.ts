import { Reporter } from "../../base/reporter.ts";

/** What `work` gives, or `undefined` if Cardfile refuses it. Nothing is reported. */
export function quietly<Result>(work: () => Result): Result | undefined {
  return new Reporter().attempt(() => ({}), work);
}
