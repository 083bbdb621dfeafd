import type { Directive } from "../../options/extensions.ts";

/** The rest of a page, which is only a link where the page is inlined. */
export const more: Directive = (call) => {
  const { page, destination, args } = call;
  const isCut =
    page !== destination &&
    (args.pages === undefined || call.query({ pages: args.pages }).includes(destination));
  return isCut
    ? `\n${call.link(`/${page.name}#more`, args.linktext ?? "more")}`
    : `<span id="more"></span>\n\n${args.text ?? ""}`;
};
