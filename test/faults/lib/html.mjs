// html.mjs inert DIST PAGE... | has DIST PAGE ELEMENT...: see case.sh.
import { existsSync } from "node:fs";
import { elementsOf } from "./elements.mjs";

// A layout may have such elements and attributes of its own, so only those that hold MARK count.
const REMOVED_TAGS = /^(script|style|iframe|frame|object|embed|applet|base|meta|link|svg|math)$/;
const REMOVED_ATTRIBUTES = /^(on.*|style|srcdoc)$/;
const ADDRESSES = /^(href|src|action|formaction|cite|poster|data|xlink:href)$/;
const runs = (address) =>
  /^(javascript:|vbscript:|data:(?!image\/(png|jpeg|gif)))/i.test(address.replace(/[\0- ]/g, ""));

function liveIn({ tag, attributes, text }) {
  const marked = Object.entries(attributes).filter(([name, value]) => `${name}=${value}`.includes("MARK"));
  if (
    REMOVED_TAGS.test(tag) &&
    (marked.length > 0 || (/^(script|style)$/.test(tag) && text.includes("MARK")))
  )
    return [tag];
  return marked
    .filter(([name, value]) => REMOVED_ATTRIBUTES.test(name) || (ADDRESSES.test(name) && runs(value)))
    .map(([name]) => name);
}

function matches({ tag, attributes, text }, wanted) {
  const [, name, attribute, part] = /^(\S+) ?(?:([\w-]+)=)?(.*)$/.exec(wanted);
  return tag === name && (attribute ? attributes[attribute] : text)?.includes(part);
}

const [check, dist, ...rest] = process.argv.slice(2);
const faults = (check === "has" ? rest.slice(0, 1) : rest).flatMap((page) => {
  const file = `${dist}/${page}/index.html`;
  if (!existsSync(file)) return `${page} is missing`;
  const elements = elementsOf(file);
  if (check === "has")
    return rest
      .slice(1)
      .filter((wanted) => !elements.some((each) => matches(each, wanted)))
      .map((wanted) => `${page} lacks <${wanted}>`);
  const live = [...new Set(elements.flatMap(liveIn))];
  if (live.length > 0) return `${page} has a live ${live.join("+")}`;
  return elements[0].text.includes("Kept") ? [] : `${page} lost its text`;
});
console.log(faults.join(", "));
process.exit(faults.length > 0 ? 1 : 0);
