import { decodePath } from "@cardfile/core/host";

/** The parts of Astro's config that shape a link. */
export interface Addressing {
  base: string;
  trailingSlash: "always" | "never" | "ignore";
  format: "directory" | "file" | "preserve";
}

/** An address within the site as a link. Addresses of pages end in a slash, and those of files do not. */
export function hrefOf(url: string, { base, trailingSlash, format }: Addressing): string {
  const href = base.replace(/\/$/, "") + url;
  if (!url.endsWith("/") || href === "/") return href;
  if (trailingSlash === "never") return href.slice(0, -1);
  return format !== "directory" && url !== "/" ? `${href.slice(0, -1)}.html` : href;
}

/** The address within the site of the page that was asked for at `pathname`. */
export function urlOfRequest(pathname: string, { base }: Addressing): string {
  const prefix = base.replace(/\/$/, "");
  const path = `${pathname}/`.startsWith(`${prefix}/`) ? pathname.slice(prefix.length) : pathname;
  return urlOfPath(decodePath(path));
}

/** The address of the page that a path within the site leads to, whichever way it ends. */
export function urlOfPath(path: string): string {
  return asPageUrl(path.replace(/(?:(?:^|\/)index)?\.html$/, ""));
}

export function asPageUrl(path: string): string {
  return ["", ...path.split("/").filter(Boolean), ""].join("/");
}

export function withoutExtension(path: string): string {
  return path.replace(/\.[^./]+$/, "");
}
