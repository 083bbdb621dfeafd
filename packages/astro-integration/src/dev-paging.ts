import type { IncomingMessage, ServerResponse } from "node:http";
import { type Addressing, hrefOf, urlOfRequest } from "./addresses.ts";
import { pagedOutput } from "./paged-output.ts";

type Request = IncomingMessage & { originalUrl?: string | undefined };
export type Handler = (request: Request, response: ServerResponse, next: () => void) => void;

const NO_PAGE = /\/(?:@|node_modules\/)|\.(?:[cm]?[jt]sx?|css|astro|json|map)$/;
const NUMBERED = /^(.*\/)([2-9]|[1-9]\d+)\/$/;

/**
 * Paged reports under `astro dev`. A page is answered with its first part. If Astro has nothing at `PAGE/2/`, the
 * request goes through `server` again as one for `PAGE/`, and is answered with the second.
 */
export function pagingMiddleware(
  server: (request: Request, response: ServerResponse) => void,
  addressing: Addressing,
  isInUse: () => boolean,
): Handler {
  const output = pagedOutput("", addressing);
  const secondTries = new WeakSet<Request>();
  return (request, response, next) => {
    const [path = "/", query] = (request.originalUrl ?? "/").split("?");
    if (secondTries.has(request) || NO_PAGE.test(path)) return next();
    const url = urlOfRequest(path, addressing);
    const [, firstUrl, number] = NUMBERED.exec(url) ?? [];

    const tryAsLaterPart = (first: string, notFound: string): void => {
      secondTries.add(request);
      request.url = encodeURI(hrefOf(first, addressing)) + (query ? `?${query}` : "");
      holdBack(
        response,
        () => true,
        (html) => {
          const page =
            response.statusCode === 200 ? output.split(html, first)[Number(number) - 1] : undefined;
          if (page === undefined) response.statusCode = 404;
          response.setHeader("content-type", "text/html").end(page ?? notFound);
        },
      );
      server(request, response);
    };

    const isWanted = (): boolean =>
      response.statusCode === 404
        ? firstUrl !== undefined
        : isInUse() && String(response.getHeader("content-type")).startsWith("text/html");
    holdBack(response, isWanted, (html) => {
      if (response.statusCode === 404) tryAsLaterPart(firstUrl!, html);
      else response.end(output.split(html, url)[0]);
    });
    next();
  };
}

/** Collects the body of a response, if it is wanted, and leaves it to `onEnd` to send what it likes. */
function holdBack(response: ServerResponse, isWanted: () => boolean, onEnd: (body: string) => void): void {
  // oxlint-disable-next-line typescript/unbound-method -- they go back on the same object
  const { writeHead, write, end } = response;
  let chunks: Buffer[] | undefined;
  let isSending = false;
  response.writeHead = (status: number, ...rest: unknown[]) => {
    response.writeHead = writeHead;
    response.statusCode = status;
    const headers = rest.find((argument) => typeof argument === "object" && !Array.isArray(argument)) ?? {};
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value as string);
    // Once a body is being sent, Node calls this itself, and it is too late.
    if (isSending || !isWanted())
      return Reflect.apply(writeHead, response, [status, ...rest]) as ServerResponse;
    chunks = [];
    response.removeHeader("content-length");
    return response;
  };

  const keep = (args: unknown[]): void => {
    const [chunk] = args;
    if (typeof chunk === "string" || chunk instanceof Uint8Array) chunks!.push(Buffer.from(chunk));
    for (const callback of args) if (typeof callback === "function") process.nextTick(callback);
  };
  response.write = (...args: unknown[]) => {
    isSending = true;
    if (!chunks) return Reflect.apply(write, response, args) as boolean;
    keep(args);
    return true;
  };
  response.end = (...args: unknown[]) => {
    isSending = true;
    Object.assign(response, { write, end });
    if (!chunks) return Reflect.apply(end, response, args) as ServerResponse;
    keep(args);
    onEnd(Buffer.concat(chunks).toString());
    return response;
  };
}
