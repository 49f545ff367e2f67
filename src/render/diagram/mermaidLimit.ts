/** Mermaid's default `maxTextSize`. Its 5,000 edges cannot be written in so few characters. */
const MOST_CHARACTERS = 50_000;

/** Says why Mermaid would refuse to draw `text`, if it would. */
export function mermaidRefusal(text: string): string | null {
  if (text.length <= MOST_CHARACTERS) return null;
  const [length, limit] = [text.length, MOST_CHARACTERS].map((n) => n.toLocaleString("en"));
  return `The diagram has ${length} characters, and Mermaid refuses more than ${limit} unless its maxTextSize is raised.`;
}
