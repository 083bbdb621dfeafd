export { default as MetaTags } from "./MetaTags.astro";
export { default as Report } from "./Report.astro";
