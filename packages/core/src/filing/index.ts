export { createFiling, type Filing } from "./filing.ts";
export type { FilingOptions } from "./options.ts";
export { filingName, filingTitle } from "./standalone.ts";
