import { describe, expect, it } from "vitest";
import { createFiling, filingName, filingTitle } from "../../src/filing/index.ts";

const english = createFiling("en");

describe("filingTitle", () => {
  it.each([
    ["en", "The Glass Orchard", "Glass Orchard"],
    ["en", "  AN  Owl ", "Owl"],
    ["en", "“A Quiet Pier”", "Quiet Pier”"],
    ["en", "[The] Ledger", "Ledger"],
    ["en", "... the long way", "long way"],
    ["en", "The .38 Case", ".38 Case"],
    ["en", "The #1 Fan", "#1 Fan"],
    ["en", "A To-Do List", "To-Do List"],
    ["en", "A Level Field", "Level Field"],
    ["fr-CA", "L'Hiver", "Hiver"],
    ["French", "L’E\u0301cluse", "Écluse"],
    ["ger", "Die Mühle", "Mühle"],
    ["de", "The Mill", "Mill"],
    ["es", "¿La última ola?", "última ola?"],
    ["es", "El salvador de gatos", "salvador de gatos"],
    ["it", "Un'altra riva", "altra riva"],
    ["nl", "'t Hoekje", "Hoekje"],
    ["ar", "al-Bustān", "Bustān"],
    ["he", "ha-Gesher", "Gesher"],
    ["ga", "An t-Earrach", "Earrach"],
    ["tl", "Ang mga Ibon", "Ibon"],
    ["el", "He\u0304 thalassa", "thalassa"],
    ["Rust", "A Borrowed Value", "Borrowed Value"],
  ])("in %s files %s as %s", (lang, title, filed) => {
    expect(filingTitle(title, { lang })).toBe(filed);
  });

  it.each([
    ["en", ""],
    ["en", "The"],
    ["en", "The ..."],
    ["en", "Thermals"],
    ["en", "A-Frame Cabins"],
    ["en", "A & E Stories"],
    ["en", "A to Z of Moss"],
    ["en", "A Is for Acorn"],
    ["en", "A. Lincoln"],
    ["en", "Die Casting"],
    ["en", '"Quoted"'],
    ["es", "El Salvador hoy"],
    ["es", "Los Angeles de noche"],
    ["es", "Lo que queda"],
    ["fr", "Des ponts"],
    ["fr", "A bientôt"],
    ["pl", "A potem cisza"],
  ])("in %s leaves %s alone", (lang, title) => {
    expect(filingTitle(title, { lang })).toBe(title);
  });

  it("takes lists that replace or amend the built-in ones", () => {
    expect(filingTitle("A Fen", { articles: { en: ["the"] } })).toBe("A Fen");
    expect(filingTitle("The Fen", { articles: { en: [] } })).toBe("The Fen");
    const articles = { English: { add: ["Ye", "t’"], remove: ["an"] } };
    const filed = ["Ye Fen", "T'Fen", "An Eel", "A Fen"].map((title) => filingTitle(title, { articles }));
    expect(filed).toEqual(["Fen", "Fen", "An Eel", "Fen"]);
    expect(filingTitle("The Hague (1900)", { exceptions: { en: { add: ["The Hague"] } } })).toBe(
      "The Hague (1900)",
    );
  });

  it("takes articles for a language that it does not know", () => {
    expect(filingTitle("I Aran", { lang: "Sindarin", articles: { sindarin: ["i", "(x"] } })).toBe("Aran");
  });
});

describe("significant", () => {
  it.each([
    ["en", "The Keeper of the Bees", "Keeper Bees"],
    ["en", "Of Moths and a Lamp", "Of Moths Lamp"],
    ["en", "... Of Moths", "... Of Moths"],
    ["en", "Jack-in-the-Box", "Jack-Box"],
    ["en", "My A-Frame", "My A-Frame"],
    ["en", "Moths, The", "Moths,"],
    ["en", "The", "The"],
    ["fr", "Le Fil de l'eau", "Fil eau"],
  ])("in %s files %s as %s", (lang, title, filed) => {
    expect(english.significant(title, lang)).toBe(filed);
  });

  it("takes a site's own minor words", () => {
    const filing = createFiling("en", { minorWords: { en: ["upon"] } });
    expect(filing.significant("Frost upon a Field of Rye")).toBe("Frost Field of Rye");
  });
});

describe("filingName", () => {
  it.each([
    ["Nora Pike", "Pike, Nora"],
    [" J.R.  Pike ", "Pike, J.R."],
    ["Rene\u0301 Pike-Hale", "Pike-Hale, René"],
    ["Ursula K. Le Guin", "Le Guin, Ursula K."],
    ["Anke van der Molen", "Molen, Anke van der"],
    ["Anke Van der Molen", "Van der Molen, Anke"],
    ["Van Pike", "Pike, Van"],
    ["Luc de La Tour", "La Tour, Luc de"],
    ["Luc du Pont", "du Pont, Luc"],
    ["Nora St. Clair", "St. Clair, Nora"],
    ["Samir al-Warraq", "Warraq, Samir al-"],
    ["Rui da Silva", "Silva, Rui da"],
    ["Ana Gómez Prado", "Gómez Prado, Ana"],
    ["Ana Inez Prado", "Prado, Ana Inez"],
    ["Ana Prado y Soler", "Prado y Soler, Ana"],
    ["Ned Pike Jr.", "Pike, Ned, Jr."],
    ["Ned Pike, III", "Pike, Ned, III"],
    ["Ned Pike, Jr., M.D.", "Pike, Ned, Jr."],
    ["Prof. Dr. Nora Pike, PhD", "Pike, Nora"],
    ["The Rev. Ned Pike", "Pike, Ned"],
    ["Mrs. Pike", "Pike, Mrs."],
    ["D.R. Pike", "Pike, D.R."],
    ["Nora Lin Ma", "Ma, Nora Lin"],
    ["Nora Pike (editor)", "Pike, Nora"],
    ["Nora Pike et al.", "Pike, Nora"],
    ["Queen Berenice II", "Berenice II, Queen"],
    ["Nora W. Press", "Press, Nora W."],
    ["Nora Pike and Ned Hale", "Pike, Nora and Ned Hale"],
    ["Nora and Ned Pike", "Pike, Nora and Ned"],
    ["Mr. and Mrs. Pike", "Pike, Mr. and Mrs."],
    ["The Tin Whistles", "Tin Whistles"],
  ])("files %s as %s", (name, filed) => {
    expect(filingName(name)).toBe(filed);
  });

  it.each([
    "",
    "Sappho",
    "Pike, Nora",
    "Pike, M.D.",
    "Pike, Nora V",
    "Pike, Ned, Jr.",
    "Dame, Nora",
    "Edgar IV",
    "Nora P.",
    "Hild of Whitby",
    "Cato the Elder",
    "Marco da Lodi",
    "Le Corbusier",
    "Fenland Rowing Club",
    "University of the Fens",
    "Pike & Hale",
    "Pike & Hale Books",
    "Pike, Inc.",
    "山田 花子",
    "(anonymous)",
  ])("leaves %s alone", (name) => {
    expect(filingName(name)).toBe(name);
  });

  it("goes by the language for an elided particle and for a group's article", () => {
    expect(filingName("Luc d'Orsay")).toBe("d'Orsay, Luc");
    expect(filingName("Luc d'Orsay", { lang: "fr" })).toBe("Orsay, Luc d'");
    expect(filingName("Die Spatzen", { lang: "de" })).toBe("Spatzen");
  });
});

describe("language", () => {
  it.each(["fr", "FR", "fr-CA", "fr_FR", "fra", "fre", "French", "Français", "francais", "Canadian French"])(
    "reads %s as French",
    (tag) => expect(english.language(tag)).toBe("fr"),
  );

  it("knows languages without articles", () => {
    expect(["pol", "Russian", "日本語", "zh-Hant"].map(english.language)).toEqual(["pl", "ru", "ja", "zh"]);
  });

  it.each("JavaScript,Go,C,C#,C++,R,Elm,Lua,Nim,Ada,sh,ts,js,Java,PHP,SQL,Zig,awk,constructor,-,".split(","))(
    "takes %s for no human language",
    (tag) => expect(english.language(tag)).toBeUndefined(),
  );

  it("defaults to the site's", () => {
    expect(createFiling("de-AT").title("Der Steg")).toBe("Steg");
  });
});
