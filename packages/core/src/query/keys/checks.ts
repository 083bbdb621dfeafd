import type { Census } from "../../records/census.ts";
import type { FieldReader } from "../../records/fields.ts";
import type { Records } from "../../records/records.ts";
import { doubtsAbout } from "../../values/doubts.ts";
import { answerOf, type Sense } from "../../values/values.ts";
import { showArguments } from "../spec-error.ts";
import type { Key } from "./key.ts";

export function expectFields({ expects }: Key, census: Census): void {
  for (const field of expects) census.expect(field);
}

/** Warns if the values that `read` gives, which have this sense, may not be read as their author expects. */
export function warnOfDoubts(
  { settings, reporter }: Pick<Records, "settings" | "reporter">,
  census: Census,
  key: Key,
  sense: Sense,
  { read = key.exact, isOrdered = true }: { read?: FieldReader; isOrdered?: boolean } = {},
): void {
  // Such a sense was not judged by the pages.
  if (sense === key.sense) return;
  const findings = answerOf(sense, "doubts", () => {
    const name = key.field === undefined ? showArguments(key.text) : `the field "${key.field}"`;
    return doubtsAbout(sense, name, settings.values).map(({ typed, ...doubt }) => ({
      ...census.holderOf(typed, read)?.locateField(key.field ?? ""),
      ...doubt,
    }));
  });
  for (const { isOfOrder, ...finding } of findings) if (isOrdered || !isOfOrder) reporter.warn(finding);
}
