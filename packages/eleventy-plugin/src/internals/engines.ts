// A preprocessor is the public way to change a page's text, but every other reader of the page then sees the
// change, and it runs before the site is known. So Cardfile steps in where an engine compiles the text.
import { remember } from "@cardfile/core/host";
import type { EleventyConfig, EleventyData } from "../eleventy.ts";
import { unsupported } from "./errors.ts";

type Render = (data: object) => string | Promise<string>;
type Compile = (
  source: string,
  path: string,
  engineBefore?: string | false,
  skipsMarkdown?: boolean,
) => Promise<Render | undefined>;

interface Engine {
  name: string;
  compile: Compile;
  config: { javascriptFunctions: Record<string, unknown> };
  /** An engine from `addExtension` has these: its options, and the engine that it stands in for. */
  entry?: { key: string };
  _defaultEngine?: Engine;
}

interface ExtensionMap {
  engineManager: { getEngine(name: string, map: ExtensionMap): Promise<Engine> };
}

/** Renders a text in one language, without Cardfile. */
export type Run = (language: string, text: string, data: object) => Promise<string>;

/** A text that Eleventy, or a plugin, is about to render. */
export interface Rendering {
  language: string;
  /** The language that Markdown is run through first. */
  engineBefore: string | undefined;
  /** The site renders this language itself, by `addExtension`. */
  isSitesOwn: boolean;
  source: string;
  data: EleventyData;
  /** Renders it as Eleventy would. */
  asUsual(): Promise<string>;
  /** Renders another text in its place, with no engine before. */
  withText(text: string): Promise<string>;
  run: Run;
}

export interface Interceptor {
  wants(language: string, source: string): boolean;
  render(rendering: Rendering): Promise<string>;
}

/** Of the functions that WebC would be given for a text and its data, those that it must not see. */
export type FunctionsToHide = (source: string, data: object, offered: Record<string, unknown>) => string[];

export class Engines {
  interceptor: Interceptor | undefined;
  hiddenFromWebc: FunctionsToHide | undefined;
  readonly #ownCompile = new WeakMap<Engine, Compile>();
  #map: ExtensionMap | undefined;

  constructor(config: EleventyConfig) {
    config.on("eleventy.extensionmap", (map: ExtensionMap) => {
      const manager = map.engineManager ?? unsupported("engineManager");
      const getEngine = manager.getEngine.bind(manager);
      manager.getEngine = async (...args) => this.#joined(await getEngine(...args));
      this.#map = map;
    });
  }

  /** For the texts of one file. It keeps what it last compiled, because a paginated template renders that often. */
  runnerFor(path: string): Run {
    const makeCompiler = async (language: string): Promise<(text: string) => ReturnType<Compile>> => {
      const map = this.#map ?? unsupported("eleventy.extensionmap event");
      const engine = await map.engineManager.getEngine(language, map);
      return keepingLast((text) => this.#ownCompile.get(engine)!(text, path));
    };
    const compilers = new Map<string, ReturnType<typeof makeCompiler>>();
    return async (language, text, data) =>
      renderWith((await remember(compilers, language, makeCompiler))(text), data);
  }

  #joined(engine: Engine): Engine {
    if (this.#ownCompile.has(engine)) return engine;
    const compile = engine.name === "webc" ? this.#webcCompile(engine) : engine.compile.bind(engine);
    this.#ownCompile.set(engine, compile);
    if (engine._defaultEngine) this.#joined(engine._defaultEngine);

    const language = engine.entry?.key ?? engine.name;
    engine.compile = async (source, path, engineBefore, skipsMarkdown) => {
      let compiled: ReturnType<Compile> | undefined;
      const usual = (): ReturnType<Compile> =>
        (compiled ??= compile(source, path, engineBefore, skipsMarkdown));
      const { interceptor } = this;
      if (skipsMarkdown || typeof source !== "string" || !interceptor?.wants(language, source))
        return usual();
      const other = keepingLast((text) => compile(text, path));
      const run = this.runnerFor(path);
      return (data) =>
        interceptor.render({
          language,
          engineBefore: engineBefore || undefined,
          isSitesOwn: engine.entry !== undefined,
          source,
          data: data as EleventyData,
          asUsual: () => renderWith(usual(), data),
          withText: (text) => renderWith(other(text), data),
          run,
        });
    };
    return engine;
  }

  /** As it begins to render, WebC's plugin copies every function into the compiled page, where it stays. */
  #webcCompile(engine: Engine): Compile {
    const compile = engine.compile.bind(engine);
    return async (source, path) => {
      const compiledWithout = new Map<string, ReturnType<Compile>>();
      return async (data) => {
        const functions = engine.config.javascriptFunctions;
        const names = this.hiddenFromWebc?.(source, data, functions) ?? [];
        const render = (await remember(compiledWithout, names.join(), () => compile(source, path)))!;
        const hidden = Object.fromEntries(names.map((name) => [name, functions[name]]));
        for (const name of names) delete functions[name];
        try {
          return render(data);
        } finally {
          Object.assign(functions, hidden);
        }
      };
    };
  }
}

/** An engine may decline a text, and Eleventy then writes no page. */
async function renderWith(compiled: ReturnType<Compile>, data: object): Promise<string> {
  return (await compiled)?.(data) as string | Promise<string>;
}

function keepingLast<Value>(make: (text: string) => Value): (text: string) => Value {
  let last: { text: string; value: Value } | undefined;
  return (text) => (last = last?.text === text ? last : { text, value: make(text) }).value;
}
