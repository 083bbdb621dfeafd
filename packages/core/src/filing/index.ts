export { createFiling, type Filing } from "./filing.ts";
export type { FilingOptions, WordList, WordLists } from "./options.ts";
export { filingName, filingTitle } from "./standalone.ts";
