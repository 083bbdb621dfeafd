import cardfile from "cardfile/astro";
import { defineConfig } from "astro/config";

export default defineConfig({
  site: "https://library.example",
  // Its options are in cardfile.config.ts.
  integrations: [cardfile()],
});
