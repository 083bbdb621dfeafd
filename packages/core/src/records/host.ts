import type { PageRecord } from "./page.ts";
import type { Unseen } from "./unseen.ts";

export interface TemplateFile {
  text: string;
  file: string;
  /** The line of the file on which `text` begins. */
  line: number;
}

/** A file that is no page. */
export interface StaticFile {
  /** Its path from the root of the site, or among the names of pages if it is not published. */
  name: string;
  /** Whether the host copies it to the address of that name. */
  isPublished: boolean;
  /** Its path in the project. */
  file: string;
}

/** What core needs from outside itself. */
export interface Host {
  /** A file of the templates folder, by its path in that folder. */
  readTemplate?(path: string): TemplateFile | undefined;
  /** The address of a static file, by its path from the root of the site, if there is such a file. */
  findFile?(path: string): string | undefined;
  /** The files that are published as they are, and those that lie among the pages. */
  files?(): readonly StaticFile[];
  /** The text of one of those. */
  readFile?(file: StaticFile): string | undefined;
  /** Turns an address within the site into a link, with the site's prefix and its kind of ending. */
  href?(url: string): string;
  /** Gathers the addresses that are given out as links, to be checked when the build ends. */
  linked?: Set<string> | undefined;
  /** The path of an image in an inlined page, if the host looks for images beside the file and not the address. */
  moveImage?(path: string, from: { file: string }, to: PageRecord): string;
  /**
   * How `to` reaches the file that `path` names beside the source of `from`, if there is one: by a relative path,
   * or by an address within the site.
   */
  fileBeside?(path: string, from: PageRecord, to: PageRecord): string | undefined;
  /** Its Markdown makes a link of an address in any text, even inside an `<a>`. */
  linksAddresses?: boolean;
  /** Folders whose pages an option has named otherwise, with the folder that they have now. */
  mounts?: Readonly<Record<string, string>>;
  /** The folders that its collections are, if a folder of pages must be declared as one. */
  collectionFolders?: readonly string[] | undefined;
  /** The pages that it builds and cannot show to Cardfile. */
  unseen?(): readonly Unseen[];
  /** When the build began, so that all its indexes have one `now`. */
  now?: number | undefined;
  /** Hears when a page that has read the clock goes out of date. */
  expiresAt?: ((time: number) => void) | undefined;
  /** Renders Markdown as the host does. */
  renderMarkdown?(markdown: string): string;
}
