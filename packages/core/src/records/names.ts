import { foldCase } from "../base/text.ts";

/** Most paths are a name already. */
const PLAIN_NAME = /^[\w-]+(?:\/[\w-]+)*$(?<!\/index)/i;

/** A page's name from its path under the content root, without the extension. */
export function pageName(path: string): string {
  if (PLAIN_NAME.test(path)) return path;
  const parts = path.normalize("NFC").split("/");
  const name = parts.filter((part) => part !== "" && part !== ".").join("/");
  return name.replace(/\/index$/i, "") || "index";
}

/** A wiki's `index.11ty.mdwn` is no script, and must not pass for `index`. */
export function withoutExtension(path: string): string {
  return path.replace(/(?:\.11ty(?!\.mdwn$))?\.[^./]+$/, "");
}

export function isImageFile(path: string): boolean {
  return /\.(?:avif|bmp|gif|jpe?g|png|svg|webp)$/i.test(path);
}

export function baseName(name: string): string {
  return name.slice(name.lastIndexOf("/") + 1);
}

export function parentName(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf("/")));
}

export function joinName(folder: string, name: string): string {
  return folder && name ? `${folder}/${name}` : folder || name;
}

/** A name as words: ikiwiki writes a space as `_`, and other marks as `__39__`. */
export function nameAsTitle(name: string): string {
  if (!name.includes("_")) return name;
  return name.replace(/__(\d{1,6})__|_/g, (_, code?: string) =>
    code ? String.fromCodePoint(Number(code)) : " ",
  );
}

/** What the spellings of one name have in common. */
export function nameKey(name: string): string {
  return foldCase(nameAsTitle(name));
}

/** The names that a link may mean, nearest first: a subpage, a sibling, and so on up to the root. */
export function* namesInReach(link: string, from: string): Generator<string> {
  const parts = link.trim().split("/");
  if (parts[0] === "." || parts[0] === "..") {
    const path = parentName(from).split("/");
    for (const part of parts) {
      if (part === "..") path.pop();
      else path.push(part);
    }
    yield pageName(path.join("/"));
    return;
  }
  if (parts.every((part) => part === "") && parts.length === 1) return;
  const name = pageName(parts.join("/"));
  // A wiki may have both `a` and `a/index`.
  const names = name !== "index" && /^index$/i.test(parts.at(-1)!) ? [`${name}/index`, name] : [name];
  if (parts[0] !== "")
    for (let folder = from; folder; folder = parentName(folder))
      for (const each of names) yield `${folder}/${each}`;
  yield* names;
}

/** A path as it may stand in a link. Letters of every script are kept, and so is what is already encoded. */
export function encodePath(path: string): string {
  return path.replace(/%(?![\da-f]{2})|[\s"#<>?\\^`{|}[\]]/gi, encodeURIComponent);
}

/** An address without its query or anchor. In `/c#/` and `/c#.html` the mark is part of a name. */
export function withoutSuffix(url: string): string {
  return url.replace(/(?<=\/|\.html)[?#].*[^/]$|[?#][^/.]+$/, "");
}

export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path).normalize("NFC");
  } catch {
    return path;
  }
}

export function hasScheme(url: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

/** What `link` means on the page at `base`, from the root of the site. */
export function resolveUrl(link: string, base: string): string {
  const from = `https://site.invalid${encodePath(base)}`;
  if (!URL.canParse(link, from)) return link;
  const { pathname, search, hash } = new URL(link, from);
  return pathname + search + hash;
}
