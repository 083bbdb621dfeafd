/// <reference lib="dom" />
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { HOSTS, run } from "../sites.ts";
import { serve } from "./serve.ts";

const EXAMPLES = join(import.meta.dirname, "../../examples");
const PHONE = { width: 320, height: 640 };
const REDIRECT = "/books/";

let browser: Browser;

beforeAll(async () => {
  const { ok, log } = await run(process.execPath, ["demo.js"], EXAMPLES);
  if (!ok) throw new Error(log);
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    // No name resolves, so not even the browser's own services reach outside.
    args: ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
});

afterAll(() => browser?.close());

describe.each(HOSTS)("the %s example in Chromium", (host) => {
  const folder = join(EXAMPLES, host, "dist");
  let origin: string;
  let page: Page;
  let problems: string[];

  beforeAll(async () => {
    const server = await serve(folder);
    origin = server.origin;
    return server.close;
  });

  beforeEach(async () => {
    problems = [];
    page = await browser.newPage({ baseURL: origin, viewport: PHONE });
    page.on("pageerror", (error) => problems.push(`${page.url()}: ${error.message}`));
    page.on("console", (message) => {
      if (message.type() === "error") problems.push(`${page.url()}: ${message.text()}`);
    });
    await page.route(
      (url) => url.origin !== origin,
      (route) => {
        problems.push(`${page.url()} asks for ${route.request().url()}`);
        return route.abort();
      },
    );
  });

  afterEach(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });

  test("every link and anchor leads somewhere, and every page is reached and fits a phone", async () => {
    const paths = new Set(["/"]);
    const anchors = new Set<string>();
    const targets = new Set<string>();

    // The set grows while it is walked.
    for (const path of paths) {
      if (!path.endsWith("/")) {
        expect((await fetch(origin + path)).status, path).toBe(200);
        continue;
      }
      expect((await page.goto(path))?.status(), path).toBe(200);
      const { links, ids, overflow } = await page.evaluate(() => ({
        links: Array.from(document.links, (link) => link.href),
        ids: Array.from(document.querySelectorAll("[id]"), (element) => element.id),
        overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
      }));
      expect(overflow, `sideways scroll on ${path}`).toBe(0);
      for (const id of ids) targets.add(`${path}#${id}`);
      for (const url of links.map((link) => new URL(link)).filter((url) => url.origin === origin)) {
        paths.add(url.pathname);
        if (url.hash) anchors.add(url.pathname + decodeURIComponent(url.hash));
      }
    }

    expect(anchors.size).toBeGreaterThan(0);
    expect([...anchors].filter((anchor) => !targets.has(anchor))).toEqual([]);
    const built = readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".html"))
      .map((file) => `/${file.replace(/index\.html$/, "")}`);
    expect(built.filter((path) => !paths.has(path))).toEqual([REDIRECT]);
  });

  test("each jump link brings its letter into view", async () => {
    await page.goto("/titles/");
    const links = await page.getByRole("navigation", { name: "Letters" }).getByRole("link").all();
    expect(links).toHaveLength(20);
    for (const link of links) {
      await link.click();
      const heading = page.locator(":target");
      expect(await heading.textContent()).toBe(await link.textContent());
      const { y } = (await heading.boundingBox())!;
      expect(y).toBeGreaterThanOrEqual(0);
      expect(y).toBeLessThan(PHONE.height);
    }
  });

  test("the redirect lands on the index of titles", async () => {
    await page.goto(REDIRECT, { waitUntil: "commit" });
    await page.waitForURL("/titles/");
    expect(await page.title()).toBe("Titles A to Z");
  });

  test("the feed is well-formed XML", async () => {
    await page.goto("/");
    const found = await page.evaluate(async () => {
      const response = await fetch(document.querySelector<HTMLLinkElement>("link[rel=alternate]")!.href);
      const feed = new DOMParser().parseFromString(await response.text(), "application/xml");
      return {
        error: feed.querySelector("parsererror")?.textContent,
        items: feed.querySelectorAll("item").length,
      };
    });
    expect(found).toEqual({ error: undefined, items: 10 });
  });

  test("the colours follow the reader's scheme", async () => {
    await page.goto("/");
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const light = await background();
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await background()).not.toBe(light);
  });
});
