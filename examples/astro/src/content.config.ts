import { glob } from "astro/loaders";
import { z } from "astro/zod";
import { defineCollection } from "astro:content";

const books = defineCollection({
  loader: glob({ base: "../content/books", pattern: "*.md" }),
  schema: z.object({
    title: z.string(),
    titlesort: z.string().optional(),
    lang: z.string().optional(),
    author: z.string().or(z.array(z.string())).optional(),
    authorsort: z.string().optional(),
    series: z.object({ name: z.string(), number: z.number() }).optional(),
    genre: z.array(z.string()).optional(),
    publisher: z.string().optional(),
    publishYear: z.number().optional(),
    date: z.coerce.date().optional(),
    description: z.string().optional(),
  }),
});

const pages = defineCollection({
  loader: glob({ base: "../content", pattern: "*.md" }),
  schema: z.looseObject({ title: z.string(), layout: z.enum(["titles", "authors", "genres"]).optional() }),
});

export const collections = { books, pages };
