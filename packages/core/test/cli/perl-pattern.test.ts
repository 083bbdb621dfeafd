// The answers are Perl 5.36's.
import { expect, test } from "vitest";
import { perlPattern, UnreadablePattern } from "../../src/cli/import-wiki/perl-pattern.ts";

test.each([
  [String.raw`\Aprivate/`, "private/a", "Aprivate/a"],
  [String.raw`\.bak\z`, "a.bak", "a.bakz"],
  [String.raw`(?^i:\.BAK$)`, "a.bak", "a.bak.c"],
  [String.raw`(?-xism:a\-b\_c\/)`, "a-b_c/", "A-b_c/"],
  ["a(?i)b|c", "C", "Ab"],
  ["(?:(?i)[a-c])d", "Bd", "bD"],
  ["(?x) ^ a \\  b # and no more", "a b", "ab"],
  ["^[[:alpha:][:digit:]]+$", "é1", "a:"],
  [String.raw`^\w+\b\.\d$`, "café.٣", "ca-fé.3"],
  [String.raw`\bé`, "a/é", "café"],
  [String.raw`^[]\w-]+$`, "]a-", "a."],
  ["{arch}|a{2}", "{arch}", "a{2}"],
  [String.raw`^(?!keep/).*\x{e9}(?<!a.)`, "bé", "keep/bé"],
])("%s matches %s and not %s", (source, matched, other) => {
  expect([matched, other].map((name) => perlPattern(source).test(name))).toEqual([true, false]);
});

test.each(
  String.raw`( ) [a * a++ (?>a) (?{1}) (*FAIL) (a)\1 \Qa.b\E a\K a{,2} [[:^alpha:]] [[:x:]] (?a)\w \b{wb} (?i)ß \G`.split(
    " ",
  ),
)("%s is refused", (source) => expect(() => perlPattern(source)).toThrow(UnreadablePattern));
