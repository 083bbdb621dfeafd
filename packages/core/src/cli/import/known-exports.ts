// The exports that are known by their headers, and the habits of each.
import type { Habit } from "./habits.ts";
import { columnOf } from "./table.ts";

export interface Layout {
  /** Only a known export has one. */
  name?: string;
  /** Each field's columns. The first that has a value gives it, except that all of them give `tags`. */
  fields: Record<string, string[]>;
  /** The column that is a page's body. */
  body?: string | undefined;
  /** How columns are read, if not as they stand. */
  habits: Record<string, Habit>;
  /** The columns that are private, besides any whose name begins with that word. */
  private?: string[];
}

interface KnownExport extends Layout {
  name: string;
  /** The columns by which it is known. */
  signature: string[];
  /** A quote is a character like any other in it. */
  isUnquoted?: boolean;
}

const KNOWN_EXPORTS: KnownExport[] = [
  {
    name: "Goodreads",
    signature: ["Title", "Author", "My Rating", "Exclusive Shelf"],
    fields: {
      title: ["Title"],
      author: ["Author"],
      year: ["Original Publication Year", "Year Published"],
      rating: ["My Rating"],
      isbn: ["ISBN", "ISBN13"],
      tags: ["Bookshelves", "Exclusive Shelf"],
      date: ["Date Read"],
    },
    body: "My Review",
    habits: {
      "Additional Authors": "names",
      "My Rating": "rating",
      Bookshelves: "commas",
      "Bookshelves with positions": "commas",
      "Date Read": "date",
      "Date Added": "date",
      "My Review": "htmlLines",
    },
  },
  {
    name: "LibraryThing",
    signature: ["Title", "Primary Author", "Entry Date"],
    isUnquoted: true,
    // Its JSON has the same names, but without spaces, and a few of its own.
    fields: {
      title: ["Title"],
      titleoffset: ["Sort Character"],
      author: ["Primary Author"],
      year: ["Date"],
      rating: ["Rating"],
      isbn: ["originalisbn", "ISBN"],
      tags: ["Tags", "Collections"],
      date: ["Date Read"],
    },
    body: "Review",
    habits: {
      "Sort Character": "fromOne",
      "Secondary Author": "bars",
      "Secondary Author Roles": "bars",
      Date: "year",
      Rating: "rating",
      Review: "htmlLines",
      Acquired: "date",
      "Date Started": "date",
      "Date Read": "date",
      "Entry Date": "date",
      "Lending Start": "date",
      "Lending End": "date",
      Tags: "commas",
      Collections: "commas",
      Languages: "commas",
      "Original Languages": "commas",
      ISBN: "isbn",
      ISBNs: "commas",
      Subjects: "bars",
    },
    private: ["Lending Patron", "lending"],
  },
  {
    name: "StoryGraph",
    signature: ["Title", "Authors", "Read Status", "Star Rating"],
    fields: {
      title: ["Title"],
      author: ["Authors"],
      rating: ["Star Rating"],
      isbn: ["ISBN/UID"],
      tags: ["Tags", "Read Status"],
      date: ["Last Date Read", "Dates Read"],
    },
    body: "Review",
    habits: {
      Authors: "names",
      Contributors: "names",
      "ISBN/UID": "isbn",
      "Star Rating": "rating",
      "Date Added": "date",
      "Last Date Read": "date",
      "Dates Read": "dateRanges",
      Moods: "commas",
      Tags: "commas",
      Review: "htmlLines",
    },
  },
  {
    name: "Letterboxd",
    signature: ["Date", "Name", "Year", "Letterboxd URI"],
    fields: {
      title: ["Name"],
      year: ["Year"],
      rating: ["Rating"],
      tags: ["Tags"],
      date: ["Watched Date"],
      dateLogged: ["Date"],
    },
    body: "Review",
    habits: { Rating: "rating", Tags: "commas", "Watched Date": "date", Date: "date", Review: "htmlLines" },
  },
  {
    name: "Letterboxd list",
    signature: ["Position", "Name", "Year", "URL", "Description"],
    fields: { title: ["Name"], year: ["Year"], letterboxdUri: ["URL"] },
    body: "Description",
    habits: { Description: "htmlLines" },
  },
];

export function exportWith(headers: readonly string[]): KnownExport | undefined {
  return KNOWN_EXPORTS.find(({ signature }) => signature.every((name) => columnOf(headers, name) !== -1));
}
