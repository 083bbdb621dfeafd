import * as fc from "fast-check";

/**
 * A place in a page where the field `v` can stand. With any value, the page must render as it does with the word
 * `WORD`, but for that word.
 */
export interface ValueContext {
  name: string;
  body: string;
  /** The text of `templates/row.tmpl`, which the body uses. */
  template?: string;
  /** In an address a value is percent-encoded, and is dropped if it would run code. */
  isUrl?: true;
}

export const WORD = "Xyzzy";

const inPage = (name: string, body: string): ValueContext => ({ name, body });
const inUrl = (name: string, body: string): ValueContext => ({ name, body, isUrl: true });
const inTemplate = (name: string, template: string): ValueContext => ({
  name: `template ${name}`,
  body: "[[!ftemplate id=row]]",
  template,
});

export const VALUE_CONTEXTS: readonly ValueContext[] = [
  inPage("prose", "a {{$v}} b"),
  inPage("twice", "a {{$v}}{{$v}} b {{$v}}"),
  inPage("line start", "{{$v}}"),
  inPage("second line", "a\n{{$v}}\nb"),
  inPage("before a full stop", "{{$v}}. a"),
  inPage("after marks", "a &{{$v}}; b <{{$v}}> c !{{$v}} [d]{{$v}}"),
  inPage("emphasis", "*{{$v}}* and **{{$v}}**"),
  inPage("heading", "## {{$v}}"),
  inPage("list item", "- {{$v}}\n- b"),
  inPage("numbered item", "1. {{$v}}) a"),
  inPage("block quote", "> {{$v}}"),
  inPage("table cell", "| a | b |\n| - | - |\n| {{$v}} | c |"),
  inPage("link text", "[{{$v}}](/a)"),
  inPage("link title", '[a](/a "{{$v}}")'),
  inPage("wikilink text", "[[{{$v}}|page]]"),
  inPage("image alt", "![{{$v}}](/a.png)"),
  inPage("HTML block", "<div>\n{{$v}}\n</div>"),
  inPage("quoted attribute", 'a <span title="{{$v}}">b</span>'),
  inPage("single-quoted attribute", "<div title='{{$v}}'>b</div>"),
  inPage("unquoted attribute", "a <span title={{$v}}>b</span>"),
  inPage("argument", '[[!if test="*" then="{{$v}}"]]'),
  inPage("report column", '[[!report pages="page" columns="v"]]'),
  inPage("report header", '[[!report pages="page" headers="v"]]'),
  inUrl("link target", "[a]({{$v}})"),
  inUrl("link target in brackets", "[a](<{{$v}}>)"),
  inUrl("link path", "[a](/b/{{$v}})"),
  inUrl("link query", "[a](/b?q={{$v}})"),
  inUrl("link definition", "[a]\n\n[a]: {{$v}}"),
  inUrl("href", '<a href="{{$v}}">b</a>'),
  inUrl("unquoted href", "<a href={{$v}}>b</a>"),
  inTemplate("variable", "a <TMPL_VAR v> b"),
  inTemplate("attribute", '<span title="<TMPL_VAR v ESCAPE=HTML>">b</span>'),
  inTemplate("code span", "a `<TMPL_VAR v>` b"),
  inTemplate("fence", "```\n<TMPL_VAR v>\n```\n\nb"),
  inTemplate("fence in a list", "- ~~~\n  <TMPL_VAR v>\n  ~~~\n- b"),
];

// oxfmt-ignore
const PIECES = [
  ..."\\`*_{}[]()<>#+-.!|~=&;:\"'$%^@/?,".split(""), " ", "  ", "\n", "\n\n", "\t", "a", "1", "é", "日", "😀", "\u00A0", "\uFDD0",
  "\uFDD00\uFDD1", "---", "===", "```", "~~~", "1. ", "- ", "    ", "&amp;", "&#60;", "%41", "<b>", "</div>", "<!--",
  "<script>alert(1)</script>", "javascript:alert(1)", "java\tscript:", "data:text/html,", "https://example.com",
  "www.example.com", "me@example.com", "[a](b)", "[[page]]", "[[!pagecount]]", "{{ a }}", "{% a %}", "<TMPL_VAR a>",
  " onclick=a", "import a from 'a'", "(c)", "...", ":smile:",
];

/** Text full of every kind of markup, without the outer spaces that a field loses and without fields of its own. */
export const anyValue: fc.Arbitrary<string> = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
  .map((pieces) => pieces.join("").trim())
  .filter((value) => value !== "" && !/\{\{\+?\$/.test(value));
