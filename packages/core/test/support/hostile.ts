// Text that a stranger might write to get a script into a page, and a check that reads HTML as a browser does.
import * as fc from "fast-check";
import { parse } from "parse5";

// oxfmt-ignore
const ATTACKS = [
  "<script>MARK()</script>", "<SCRIPT/x>MARK()</SCRIPT >", "<script src=//x/MARK>", "<img src=x onerror=MARK()>", "<svg/onload=MARK()>",
  "<img alt='a > b' src=x onerror='MARK()'>", "<a href='javascript:MARK()'>a</a>", "<a href='jav&#97script:MARK()'>a</a>",
  "<a href=' java&Tab;script&colon;MARK()'>a</a>", "<a href='\u0001javascript:MARK()'>a</a>", "[a](javascript:MARK)",
  "![a](data:text/html,MARK)", "<form action=javascript:MARK()><button formaction=javascript:MARK()>", "<style>MARK{}</style>",
  "<iframe srcdoc='<script>MARK()</script>'></iframe>", "<object data=MARK>", "<base href=/MARK/>", "<p style='background:url(MARK)'>",
  "<meta http-equiv=refresh content=0;url=MARK>", "<math><mtext><table><mglyph><style><img src=x onerror=MARK()>",
  "<noscript><p title='</noscript><img src=x onerror=MARK()>'>", "<textarea><a title='</textarea><img src=x onerror=MARK()>'>",
  "&lt;script&gt;MARK()&lt;/script&gt;", " onclick=MARK() ", "javascript:MARK()", "<details open ontoggle=MARK()>",
  "<b class=a>\u0338 onclick=MARK() <i>", "<b>&#x338; onclick=MARK() <i>", "<h1><a title='><img src=x onerror=MARK()>'>a</a></h1>",
  "<a title='&#13;&#13;' id=' onclick=MARK() '>", "<a title='&#xFDD0;0&#xFDD1;&#xFDD6;0&#xFDD7;'>", "<scr<script>ipt>MARK()</script>",
  "[[!meta script=x]]", '[[!meta redir="https://x.example/MARK"]]', '[[!meta name=a http-equiv=refresh content="0;url=MARK"]]',
  '[[!meta authorurl="javascript:MARK()" ]][[!meta author=a]]', '[[!meta permalink="javascript:MARK()"]]',
  '[[!img https://x.example/a.png link="javascript:MARK()"]]', "[[a|javascript:MARK()]]",
];

// oxfmt-ignore
const GLUE = [
  "\n", "\n\n", "\r", " ", "    ", "> ", "- ", "# ", "`", "```\n", "~~~", "\\", '"', "'", "<", ">", "</", "&", "=", "|", "*", "[", "]]",
  "<!--", "-->", "--!>", "<![CDATA[", "<?", "<a title=\"", "<a href=", "<div>", "</div>", "<table><tr><td>", "<select>", "<pre>", "</pre>",
  "<textarea>", "</textarea>", "<title>", "<xmp>", "<plaintext>", "<svg>", "<template>", "</p>", "<li>", "\uFDD00\uFDD1", "<TMPL_VAR a>",
  "{{$title}}", "\\{{$title}}", "{{$license-html}}", "{{+$title+}}", "[[!toc]]", "[[!paste id=a]]", "[[!s a]]", "a[^1]\n\n[^1]: ",
];

const FIELDS = [
  "title",
  "license",
  "copyright",
  "author",
  "description",
  "wiki_sidebar",
  "wiki_tags",
  "license-html",
];

/** Each takes markup as an argument. */
const HOLDERS: ((text: string) => string)[] = [
  ...FIELDS.map((field) => (text) => `[[!meta ${field}="""${text} """]]`),
  ...["mdwn", "html", "txt"].map((format) => (text) => `[[!format ${format} """${text} """]]`),
  ...[
    "sidebar content",
    "table data",
    "more text",
    "toggleable text",
    "cut id=a text",
    "if test=* then",
    "comment content",
    "img https://x.example/a.png caption",
    "shortcut name=s url=/%s desc",
    "comment content=a subject",
  ].map((opening) => (text) => `[[!${opening}="""${text} """]]`),
];

const pieces = fc
  .array(fc.oneof(fc.constantFrom(...ATTACKS), fc.constantFrom(...GLUE)), { minLength: 1, maxLength: 5 })
  .map((parts) => parts.join(""));
const held = fc.tuple(fc.constantFrom(...HOLDERS), pieces).map(([hold, text]) => hold(text));

export const hostileText = fc
  .array(fc.oneof(pieces, held), { minLength: 1, maxLength: 5 })
  .map((parts) => parts.join(""));

const RUNNING =
  /^(?:script|style|iframe|frame|object|embed|applet|base|svg|math|template|plaintext|xmp|noscript)$/;
const ADDRESSES = /^(?:href|src|action|formaction|cite|poster|data)$/;

/** What a browser would find in this HTML that runs, restyles the page or leads away from it by itself. */
export function liveIn(html: string): string[] {
  const isLive = ({ name, value }) =>
    /^(?:on|srcdoc|http-equiv)/.test(name) ||
    (name === "style" && value.includes("MARK")) ||
    (ADDRESSES.test(name) &&
      /^(?:javascript|vbscript|data):/.test(URL.parse(value, "https://a.example")?.protocol ?? ""));
  const walk = ({
    tagName = "",
    attrs = [] as { name: string; value: string }[],
    childNodes = [],
  }): string[] => [
    ...(RUNNING.test(tagName) ? [tagName] : []),
    ...attrs.filter(isLive).map(({ name }) => `${tagName} ${name}`),
    ...childNodes.flatMap(walk),
  ];
  return walk(parse(html) as never);
}
