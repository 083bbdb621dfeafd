/** Remembers the answer for each string. For small domains: characters, language tags. */
export function memoise<T>(compute: (key: string) => T): (key: string) => T {
  const answers = new Map<string, T>();
  return (key) => {
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known as T;
    const answer = compute(key);
    answers.set(key, answer);
    return answer;
  };
}
