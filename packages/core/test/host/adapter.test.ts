// The adapter that docs/architecture.md shows, run as it stands there.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BOOKS, type Files, folderOf } from "../support/markup.ts";

const SOURCE = join(import.meta.dirname, "../../src/host").replaceAll("\\", "/");
const adapter = /```js\n(.*?)```/s
  .exec(readFileSync(join(import.meta.dirname, "../../../../docs/architecture.md"), "utf8"))![1]!
  .replace('"@cardfile/core/host"', `"${SOURCE}/index.ts"`)
  .replace('"@cardfile/core/host/node"', `"${SOURCE}/node.ts"`);

async function expanded(files: Files, options = {}) {
  const { expandFolder } = await import(join(folderOf({ "adapter.js": adapter }), "adapter.js"));
  return expandFolder(folderOf(files), options);
}

test("it expands reports with the templates of its config file", async () => {
  const pages = await expanded({
    ...BOOKS,
    "cardfile.config.mjs": 'export default { templates: "rows" };',
    "rows/row.md": "<TMPL_VAR title>;",
    "list.md": '[[!report pages="books/*" sort="-date" template=row]]',
  });
  expect(pages["/list/"]).toBe("Ubik;Dune;Emma;");
  expect(Object.keys(pages)).not.toContain("/rows/row/");
});

test("a site is judged only once it uses Cardfile", async () => {
  const files = { "a.md": "---\ndate: 2024-02-30\n---\n[[nothing]]" };
  expect(await expanded(files)).toEqual({ "/a/": "[[nothing]]" });
  await expect(expanded({ ...files, "b.md": "[[a]]" })).rejects.toThrow("a.md:2:7: error");
});

test("a tag makes a template, in any case, and a mention of one does not", async () => {
  const pages = await expanded({
    "templates/row.md": "<tmpl_var title>",
    "templates/about.md": "On TMPL_VAR.",
    "note.md": "<TMPL_VAR title>",
  });
  expect(Object.keys(pages)).toEqual(["/note/", "/templates/about/"]);
});
