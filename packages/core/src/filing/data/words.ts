/** Splits a list written on commas, so that long lists stay compact and an entry may hold a space. */
export function words(list: string): readonly string[] {
  return list.split(",").map((word) => word.trim());
}
