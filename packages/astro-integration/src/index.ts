import { fileURLToPath } from "node:url";
import type { Reporter } from "@cardfile/core/internal";
import { findConfigFile, loadConfigFile } from "@cardfile/core/internal/node";
import type { AstroIntegration, HookParameters } from "astro";
import { asPageUrl } from "./addresses.ts";
import { bridges } from "./bridge.ts";
import { followChanges } from "./dev-server.ts";
import { facetRoutes } from "./facet-routes.ts";
import type { Manifest } from "./manifest.ts";
import type { AstroOptions } from "./options.ts";
import { splitBuiltPages } from "./paged-output.ts";
import { Project } from "./project.ts";
import { CompiledFiles } from "./sync/compiled-files.ts";
import { Content } from "./sync/content.ts";
import { hasProcessor, rewriteInProcessor, rewriteInRemark } from "./sync/internals.ts";
import { codeOptionsIn, makeManifest } from "./sync/make-manifest.ts";
import { vitePlugin } from "./vite-plugin.ts";

export type { AstroOptions };

type ConfigUpdate = Parameters<HookParameters<"astro:config:setup">["updateConfig"]>[0];

/** Gives types to `cardfile.config.ts`. */
export function defineConfig(options: AstroOptions): AstroOptions {
  return options;
}

/** The integration. Inline options win over `cardfile.config.ts`. */
export default function cardfile(inline: AstroOptions = {}): AstroIntegration {
  let project: Project;
  let content: Content;
  let compiled: CompiledFiles;
  let routes: string[] = [];
  const reporters = new Set<Reporter>();

  return {
    name: "cardfile",
    hooks: {
      async "astro:config:setup"({
        config,
        command,
        logger,
        updateConfig,
        injectRoute,
        createCodegenDir,
        addWatchFile,
      }) {
        const configFile = findConfigFile(fileURLToPath(config.root));
        const fromFile = await loadConfigFile<AstroOptions>(configFile);
        if (configFile) addWatchFile(configFile);
        project = new Project({ ...fromFile, ...inline }, config, command === "dev");
        content = new Content(project, (error) => logger.error(error.message));
        compiled = new CompiledFiles(project, content);
        bridges().set(project.root, {
          inlineOptions: inline,
          attach: (collections) => content.attach(collections),
          warn: project.warn,
          reporters: project.isDev ? undefined : reporters,
        });

        const manifest = (): Manifest => {
          const index = content.use();
          content.report();
          return makeManifest(project, index, inline, routes);
        };
        const optionsFile = codeOptionsIn(fromFile).length > 0 ? configFile : undefined;
        updateConfig({
          vite: { plugins: [vitePlugin(project, compiled, manifest, optionsFile)] },
        } as ConfigUpdate);
        if (!hasProcessor(config))
          updateConfig({ markdown: { remarkPlugins: [rewriteInRemark(compiled.rewriteMarkdown)] } });
        if (project.settings.facets.length > 0) facetRoutes(project, createCodegenDir()).forEach(injectRoute);
      },

      "astro:config:done"({ config }) {
        project.config = config;
        rewriteInProcessor(config, compiled.rewriteMarkdown);
      },

      "astro:routes:resolved"({ routes: resolved }) {
        routes = resolved.flatMap(({ pathname, origin }) =>
          pathname && origin !== "internal" ? asPageUrl(pathname) : [],
        );
        content.changed();
      },

      "astro:server:setup"({ server }) {
        followChanges(server, project, content, compiled);
      },

      "astro:build:done"({ dir }) {
        for (const reporter of reporters) reporter.flush(project.warn);
        if (content.isInUse) splitBuiltPages(fileURLToPath(dir), project.addressing);
      },
    },
  };
}
