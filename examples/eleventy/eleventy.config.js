import { feedPlugin } from "@11ty/eleventy-plugin-rss";
import cardfile from "cardfile/eleventy";

export const config = {
  // A link to the shared folder, because Eleventy 3.1 serves stale pages from an input above the project.
  dir: { input: "content", includes: "../_includes", output: "dist" },
};

export default function (eleventyConfig) {
  // Its options are in cardfile.config.ts.
  eleventyConfig.addPlugin(cardfile);

  eleventyConfig.addPlugin(feedPlugin, {
    type: "rss",
    outputPath: "/feed.xml",
    collection: { name: "added", limit: 10 },
    metadata: {
      title: "A small library",
      subtitle: "Recently added books",
      author: { name: "A small library" },
      language: "en",
      base: "https://library.example/",
    },
  });

  eleventyConfig.addGlobalData("layout", "base.njk");
  eleventyConfig.addPassthroughCopy("content/style.css");
}
