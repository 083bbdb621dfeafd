import type { Directive, DirectiveCall } from "../../options/extensions.ts";

/** Keeps a text for `[[!paste]]`. */
export const cut: Directive = (call) => {
  textOf(call, "cut");
  return "";
};

/** Shows it too. */
export const copy: Directive = (call) => textOf(call, "copy");

/** The text may be cut anywhere in the page, even further down. */
export const paste: Directive = (call) => {
  const id = call.get("id") ?? call.fail("[[!paste]] needs id=.");
  const source = call.uses("cut", "copy").findLast(({ args }) => args.id === id);
  return source?.args.text ?? call.fail(`This page has no [[!cut]] or [[!copy]] with the id "${id}".`);
};

function textOf({ args, fail }: DirectiveCall, name: string): string {
  return args.id === undefined || args.text === undefined
    ? fail(`[[!${name}]] needs id= and text=.`)
    : args.text;
}
