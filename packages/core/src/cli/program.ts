import { Command, CommanderError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { CardfileError } from "../base/diagnostic.ts";
import type { Catalog } from "../site/catalog.ts";
import { check } from "./check.ts";
import { FORMATS } from "./formats.ts";
import { importTable } from "./import/import-table.ts";
import type { ImportFlags } from "./import/layout.ts";
import { importWiki, type WikiFlags } from "./import-wiki/import-wiki.ts";
import { openSite, type SiteFlags } from "./open-site.ts";
import { query, type QueryFlags } from "./query.ts";
import { printDiagnostics, type Terminal } from "./terminal.ts";

const EXIT = { success: 0, errors: 1, usage: 2 };

/** Runs the `cardfile` command, and gives its exit status. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  let status = EXIT.success;
  const program = new Command("cardfile")
    .description("Query, check and import Markdown pages without building the site.")
    .version(manifest.version)
    .configureOutput({ writeOut: (text) => terminal.out(text), writeErr: (text) => terminal.err(text) })
    .exitOverride();

  const onSite =
    <Flags extends SiteFlags>(work: (site: Catalog, terminal: Terminal, flags: Flags) => void) =>
    async (folder: string, flags: Flags): Promise<void> => {
      const site = await openSite(folder, flags, terminal.folder);
      work(site, terminal, flags);
      if (site.reporter.hasErrors) status = EXIT.errors;
    };

  const queryCommand = program
    .command("query")
    .description("list the pages that a PageSpec selects")
    .option("--pages <spec>", "a PageSpec (default: every page)")
    .option("--sort <spec>", "a SortSpec (default: by page name)")
    .option("--from <page>", "the current page, for ., ./ and same()")
    .option("--fields <keys>", "the fields or other keys to show, with commas between", "page,title")
    .addOption(new Option("--format <format>", "how to print").choices(Object.keys(FORMATS)).default("table"))
    .option("--explain <page>", "say why one page does or does not match, and how it is filed");
  withSiteFlags(queryCommand).action(onSite<QueryFlags>(query));

  const checkCommand = program.command("check").description("list every error and warning");
  withSiteFlags(checkCommand).action(onSite(check));

  const importCommand = program
    .command("import")
    .description("write a page for each row of a CSV, TSV or JSON file, or a site for a wiki")
    .argument("<file>", "a spreadsheet, or a Goodreads, LibraryThing, StoryGraph or Letterboxd export")
    .argument("<dest>", "a new or empty folder")
    .option("--title <column>", "the column of titles (default: the one called title or name)")
    .option("--list <columns>", "the columns that hold lists, with commas between", withEarlier)
    .option("--body <column>", "the column that is a page's body")
    .addOption(new Option("--date-order <order>", "how to read 03/04/2024").choices(["dmy", "mdy"]))
    .option("--private", "keep private notes")
    .action((file: string, folder: string, flags: ImportFlags) => importTable(file, folder, flags, terminal));

  importCommand
    .command("ikiwiki")
    .description("write an Eleventy or Astro site with the pages and files of an ikiwiki")
    .argument("<src>", "the wiki's source folder")
    .argument("<dest>", "a new or empty folder")
    .addOption(
      new Option("--host <host>", "what builds the site")
        .choices(["eleventy", "astro"])
        .makeOptionMandatory(),
    )
    .option("--setup <file>", "the wiki's setup file, in YAML")
    .addOption(
      new Option("--packages <form>", "import cardfile, or @cardfile/*")
        .choices(["single", "scoped"])
        .default("single"),
    )
    .action((source: string, folder: string, flags: WikiFlags) =>
      importWiki(source, folder, flags, terminal),
    );

  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.usage;
    if (!(error instanceof CardfileError)) throw error;
    printDiagnostics(terminal, error.diagnostics);
    return EXIT.errors;
  }
}

function withEarlier(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function withSiteFlags(command: Command): Command {
  return command
    .argument("<dir>", "the content folder")
    .option("--config <file>", "the config file (default: cardfile.config.* here, or else in <dir>)")
    .option("--locale <tag>", "the language that sorts text and picks articles")
    .addOption(new Option("--compat <mode>", "behave as ikiwiki does").choices(["ikiwiki"]))
    .option("--strict", "treat warnings as errors");
}
