import { Reporter } from "../base/reporter.ts";
import type { Settings } from "../options/settings.ts";
import { MARKDOWN } from "../read/markup/scanner.ts";
import type { PageSource } from "../records/page.ts";
import { type Claim, claimOnWikilinks, type SiteMarkdown } from "./claimed-wikilinks.ts";
import type { HostSite } from "./host-site.ts";
import { hasWikilink } from "./markup-use.ts";

/**
 * A site from the start of a build to its end. It is indexed only when something first asks, so an unused plugin
 * costs nothing. `Index` is the adapter's own bookkeeping around the site.
 */
export abstract class HostBuild<Index extends { site: HostSite<unknown> } = { site: HostSite<unknown> }> {
  readonly #configured: Settings;
  #index: Index | undefined;
  #claim: Claim | undefined;
  #wasUsed = false;
  #hasReportedLosses = false;

  constructor(settings: Settings) {
    this.#configured = settings;
  }

  /** Indexes the pages that the host has so far, with `settings`. */
  protected abstract makeIndex(reporter: Reporter): Index;

  /** Reports what the host alone would have stopped at. That counts even on a site that does not use Cardfile. */
  protected reportLosses(_reporter: Reporter): void {}

  /** The site's own, less wikilinks if they turn out to be another plugin's. */
  get settings(): Settings {
    return this.#claim?.settings ?? this.#configured;
  }

  /** Whether the site has shown any markup, function or component of Cardfile's. Until then it is not judged. */
  get isInUse(): boolean {
    const { sanitize, feeds } = this.#configured.options;
    return (
      sanitize !== undefined || feeds !== undefined || this.#wasUsed || this.#index?.site.showsUse === true
    );
  }

  /** Text that only looks like markup has the site indexed too, so this alone is no use of Cardfile. */
  index(): Index {
    if (this.#index) return this.#index;
    const reporter = new Reporter(this.settings.options.strict);
    if (this.#claim?.warning) reporter.warn(this.#claim.warning);
    return (this.#index = this.makeIndex(reporter));
  }

  /** The index, for something that shows the site to be using Cardfile. */
  use(): Index {
    this.#wasUsed = true;
    return this.index();
  }

  /** Hands over the warnings so far, and throws all the errors as one. */
  flush(onWarning = this.settings.onWarning): void {
    const inUse = this.isInUse ? this.#index : undefined;
    const reporter = inUse?.site.reporter ?? new Reporter(this.settings.options.strict);
    if (!this.#hasReportedLosses) this.reportLosses(reporter);
    this.#hasReportedLosses = true;
    reporter.flush(onWarning);
  }

  /** The index, if one has been made. */
  protected get known(): Index | undefined {
    return this.#index;
  }

  /** Drops the index, and its diagnostics with it, because pages have changed. */
  protected forget(): void {
    this.#wasUsed = this.isInUse;
    this.#index = undefined;
    this.#hasReportedLosses = false;
  }

  /** Leaves double brackets to the site if its own Markdown gives them a meaning. Call it before any is expanded. */
  protected async yieldWikilinks(
    bodies: Iterable<Pick<PageSource, "body" | "format">>,
    render: SiteMarkdown,
  ): Promise<void> {
    const { options, syntax } = this.#configured;
    this.#claim = undefined;
    if (options.wikilinks !== undefined) return;
    for (const { body = "", format = MARKDOWN } of bodies) {
      if (!hasWikilink(body, syntax, format)) continue;
      this.#claim = await claimOnWikilinks(this.index().site.catalog, render);
      // Whatever use that index saw may have been the other plugin's links.
      if (this.#claim) this.#index = undefined;
      return;
    }
  }
}
