import { fileURLToPath } from "node:url";
import type { Reporter } from "@cardfile/core/host";
import { loadConfig } from "@cardfile/core/host/node";
import type { AstroIntegration, HookParameters } from "astro";
import { bridges } from "./bridge.ts";
import { checkLinks } from "./dead-links.ts";
import { followChanges } from "./dev-server.ts";
import { facetRoutes, isFacetRoute } from "./facet-routes.ts";
import { hasProcessor, rewriteInProcessor, rewriteInRemark } from "./internals/markdown.ts";
import type { AstroOptions } from "./options.ts";
import { splitBuiltPages } from "./paged-output.ts";
import { Project } from "./project.ts";
import { routesOf } from "./routes.ts";
import { CompiledFiles } from "./sync/compiled-files.ts";
import { Content } from "./sync/content.ts";
import { codeOptionsIn, siteModule } from "./sync/make-manifest.ts";
import { vitePlugin } from "./vite-plugin.ts";

export type { AstroOptions };

type ConfigUpdate = Parameters<HookParameters<"astro:config:setup">["updateConfig"]>[0];

const OWN_OPTIONS = ["mount", "urls", "drafts"] as const;

/** Gives types to `cardfile.config.ts`. */
export function defineConfig(options: AstroOptions): AstroOptions {
  return options;
}

/** The integration. Inline options win over `cardfile.config.ts`. */
export default function cardfile(inline: AstroOptions = {}): AstroIntegration {
  let project: Project;
  let content: Content;
  let compiled: CompiledFiles;
  let isReadByPages = false;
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
        const root = fileURLToPath(config.root);
        const { settings, file, fromFile, places } = await loadConfig(root, inline, OWN_OPTIONS);
        for (const path of places) addWatchFile(path);
        project = new Project(settings, config, command === "dev");
        content = new Content(project, (error) => logger.error(error.message));
        compiled = new CompiledFiles(project, content);
        bridges().set(project.root, {
          inlineOptions: inline,
          attach: (collections) => content.attach(collections),
          linked: project.linked,
          expiresAt: content.expiresAt,
          warn: project.warn,
          reporters: project.isDev ? undefined : reporters,
        });

        const optionsFile = codeOptionsIn(fromFile).length > 0 ? file : undefined;
        const source = (): string => {
          isReadByPages = true;
          return siteModule(project, content, inline, optionsFile);
        };
        updateConfig({ vite: { plugins: [vitePlugin(project, compiled, source)] } } as ConfigUpdate);
        if (!hasProcessor(config))
          updateConfig({ markdown: { remarkPlugins: [rewriteInRemark(compiled.rewriteMarkdown)] } });
        if (project.settings.facets.length > 0) facetRoutes(project, createCodegenDir()).forEach(injectRoute);
      },

      "astro:config:done"({ config }) {
        project.config = config;
        rewriteInProcessor(config, compiled.rewriteMarkdown);
      },

      "astro:routes:resolved"({ routes }) {
        project.routes = routesOf(routes, isFacetRoute);
        content.changed();
      },

      "astro:server:setup"({ server }) {
        followChanges(server, project, content, compiled);
      },

      "astro:build:start": () => content.prepare(),

      "astro:build:done"({ dir }) {
        for (const reporter of reporters) reporter.flush(project.warn);
        if (!content.isInUse) return;
        const index = content.index();
        // Pages that ran in another thread could not say which addresses they asked for.
        if (isReadByPages && reporters.size === 0)
          for (const page of index.site.pages) index.site.hrefOf(page);
        const folder = fileURLToPath(dir);
        project.files.writeFeeds(project.feedsOf(index.site), folder);
        checkLinks(project, index, folder, splitBuiltPages(folder, project.addressing));
        content.report();
      },
    },
  };
}
