import { readFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join } from "node:path";
import { continuationUrl, hasParts, splitParts } from "@cardfile/core/internal";
import { listFiles, writeFile } from "@cardfile/core/internal/node";
import { type Addressing, urlOfRequest } from "./addresses.ts";

const partsOf = (html: string, url: string): string[] =>
  splitParts(html, (owner) => urlOfRequest(owner, { base: "" }) === url);

/** Cuts each built page that holds a paged report into its pages. */
export function splitBuiltPages(folder: string, { format }: Addressing): void {
  for (const path of listFiles(folder).filter((each) => each.endsWith(".html"))) {
    const html = readFileSync(join(folder, path), "utf8");
    if (!hasParts(html)) continue;
    const url = urlOfRequest(`/${path}`, { base: "" });
    partsOf(html, url).forEach((page, at) => {
      const later = continuationUrl(url, at + 1).replace(/\/$/, format === "file" ? ".html" : "/index.html");
      writeFile(join(folder, at === 0 ? path : later), page);
    });
  }
}

/** The same under `astro dev`: a request for `PAGE/2/` renders `PAGE/`, and is answered with its second part. */
export function pagingMiddleware(
  pagedUrls: Set<string>,
  addressing: Addressing,
  isInUse: () => boolean,
): (request: IncomingMessage, response: ServerResponse, next: () => void) => void {
  return (request, response, next) => {
    const [path = "/"] = (request.url ?? "/").split("?");
    if (!isInUse() || /^\/(?:@|node_modules)|\.(?!html$)\w+$/.test(path)) return next();
    const [, first = "", number = "1", ending = ""] = /^(.*)\/([1-9]\d*)(\/|\.html)?$/.exec(path) ?? [];
    const isLater = number !== "1" && pagedUrls.has(urlOfRequest(first, addressing));
    if (isLater) request.url = first + ending || "/";
    const url = urlOfRequest(isLater ? first : path, addressing);
    rewriteHtml(response, (html) => {
      if (hasParts(html)) pagedUrls.add(url);
      else if (!isLater) return html;
      const page = partsOf(html, url)[isLater ? Number(number) - 1 : 0];
      if (page === undefined) response.statusCode = 404;
      return page ?? "Not found";
    });
    next();
  };
}

/** Holds a response back until it ends, if it turns out to be HTML. */
function rewriteHtml(response: ServerResponse, rewrite: (html: string) => string): void {
  const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => ServerResponse;
  const end = response.end.bind(response) as (body: string) => ServerResponse;
  response.writeHead = ((status: number, ...rest: unknown[]) => {
    const headers = rest.find((argument) => typeof argument === "object" && !Array.isArray(argument)) ?? {};
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value as string);
    response.writeHead = writeHead;
    if (status !== 200 || !String(response.getHeader("content-type")).startsWith("text/html"))
      return writeHead(status, ...rest);

    const chunks: Buffer[] = [];
    const keep = (chunk: unknown, ...more: unknown[]): true => {
      if (typeof chunk === "string" || chunk instanceof Uint8Array) chunks.push(Buffer.from(chunk));
      for (const callback of more) if (typeof callback === "function") process.nextTick(callback);
      return true;
    };
    response.removeHeader("content-length");
    response.write = keep;
    response.end = (chunk?: unknown) => keep(chunk) && end(rewrite(Buffer.concat(chunks).toString()));
    return response;
  }) as ServerResponse["writeHead"];
}
