import rss from "@astrojs/rss";
import { field, query } from "cardfile/astro/content";
import type { APIRoute } from "astro";

export const GET: APIRoute = async ({ site }) => {
  const books = await query({ pages: "books/*", sort: "-date", count: 10 });
  return rss({
    title: "A small library",
    description: "Recently added books",
    site: site!,
    items: books.map((book) => ({
      title: book.data.title,
      description: book.data.description,
      pubDate: book.data.date,
      link: field(book, "url"),
    })),
  });
};
