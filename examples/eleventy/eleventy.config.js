import { feedPlugin } from "@11ty/eleventy-plugin-rss";
import cardfile from "@cardfile/eleventy-plugin";

export const config = {
  dir: { input: "../content", includes: "../eleventy/_includes", output: "dist" },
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
      language: "en",
      base: "https://library.example/",
    },
  });

  eleventyConfig.addGlobalData("layout", "base.njk");
  eleventyConfig.addPassthroughCopy({ "../content/style.css": "style.css" });
}
