import type { EleventyData, EleventyItem } from "../eleventy.ts";
import { unsupported } from "./errors.ts";

interface Template {
  inputPath: string;
  eleventyConfig: { userConfig: object };
  getTemplates(data: EleventyData): unknown;
  getTemplateRender(): Promise<unknown>;
  _write(page: { outputPath: string }, content: unknown): unknown;
  isRenderableDisabled(): boolean;
  setRenderableOverride(override: "optional" | undefined): void;
  resetCaches(kinds: { render: true }): void;
  setDryRunViaIncremental(isDry: boolean): void;
}

/** Decides, in an incremental build, which pages are rendered again and which are then written. */
export interface Rebuilder {
  /** Whether any page has read the site. */
  isNeeded(): boolean;
  mustRender(inputPath: string): boolean;
  mustWrite(outputPath: string, content: unknown): boolean;
}

const TEMPLATE_METHODS = [
  "getTemplates",
  "getTemplateRender",
  "_write",
  "isRenderableDisabled",
  "setRenderableOverride",
  "resetCaches",
  "setDryRunViaIncremental",
];

const rebuilders = new WeakMap<object, Rebuilder>();
const wrappedPrototypes = new WeakSet<object>();

/**
 * Under `--incremental`, Eleventy renders only the pages that it knows to depend on a change, and has no
 * public way to be told of others. Any item leads to the class that all templates share.
 */
export function joinIncrementalBuilds(item: EleventyItem, rebuilder: Rebuilder): void {
  const template = (item as unknown as { template?: Template }).template ?? unsupported("item.template");
  rebuilders.set(template.eleventyConfig.userConfig, rebuilder);
  const prototype = Object.getPrototypeOf(template) as Template;
  if (wrappedPrototypes.has(prototype)) return;
  for (const method of TEMPLATE_METHODS) if (!(method in prototype)) unsupported(`Template#${method}`);
  wrappedPrototypes.add(prototype);

  // oxlint-disable-next-line typescript/unbound-method -- both are called with their own `this`
  const { getTemplates, _write } = prototype;
  prototype.getTemplates = async function (data) {
    const own = rebuilders.get(this.eleventyConfig.userConfig);
    if (own?.mustRender(this.inputPath)) {
      this.setRenderableOverride(undefined);
      this.resetCaches({ render: true });
      this.setDryRunViaIncremental(false);
      // The reset drops the template's engine, which the next build expects to find.
      await this.getTemplateRender();
    } else if (own?.isNeeded() && this.isRenderableDisabled()) {
      // A page that is rendered again may show this one's content, which is cached.
      this.setRenderableOverride("optional");
    }
    return getTemplates.call(this, data);
  };
  prototype._write = function (page, content) {
    const own = rebuilders.get(this.eleventyConfig.userConfig);
    return own && !own.mustWrite(page.outputPath, content) ? undefined : _write.call(this, page, content);
  };
}
