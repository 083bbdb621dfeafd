// Seeded text for the generated sites.

const SYLLABLES = "ka lo mi ren tor val sun bel ori an de sta qui zo pe ni ha gra".split(" ");

/** A source of numbers and words, the same on every run. A tenth of the words carry an accent. */
export function seeded() {
  let state = 1;
  const below = (n) => ((state = (Math.imul(state, 1103515245) + 12345) >>> 0) >>> 8) % n;
  const word = () => {
    const text = Array.from({ length: 2 + below(3) }, () => SYLLABLES[below(SYLLABLES.length)]).join("");
    const accented = below(10) === 0 ? text.replace("e", "é").replace("u", "ü") : text;
    return accented[0].toUpperCase() + accented.slice(1);
  };
  return { below, word, words: (count) => Array.from({ length: count }, word).join(" ") };
}

/** Each record as a Markdown file under `folder`, with three paragraphs and then `suffix`. */
export function filesOf(records, folder, suffix = "") {
  const { words } = seeded();
  const files = records.map(({ name, ...fields }) => {
    const lines = Object.entries(fields).map(
      ([key, value]) => `${key}: ${Array.isArray(value) ? `[${value.join(", ")}]` : value}\n`,
    );
    const body = Array.from({ length: 3 }, () => `${words(50)}.`).join("\n\n");
    return [`${folder}/${name}.md`, `---\n${lines.join("")}---\n${body}\n${suffix}`];
  });
  return Object.fromEntries(files);
}
