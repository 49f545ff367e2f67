import type { SourceFile } from "./source";

/**
 * For a function by its module and name, what a call imports: `module:name`, with `{0}`, `{1}` and so
 * on for its arguments. Of several, the first that exists is taken.
 */
export type Loaders = Readonly<Record<string, readonly string[]>>;

/** Loaders travel among a request's dependencies, and so are served and saved with them. */
const PATH = "mroscope-loaders.json";

export function asDependencies(loaders: Loaders | undefined): SourceFile[] {
  return loaders ? [{ path: PATH, text: JSON.stringify(loaders) }] : [];
}

/** They may come from saved work, so what makes no sense is left out. */
export function loadersAmong(dependencies: readonly SourceFile[]): Loaders | null {
  const text = dependencies.find(({ path }) => path === PATH)?.text;
  const isTexts = (value: unknown): value is string[] =>
    Array.isArray(value) && value.every((item) => typeof item === "string");
  try {
    const entries = Object.entries<unknown>(JSON.parse(text ?? "null"));
    return Object.fromEntries(
      entries.flatMap(([name, value]) => (isTexts(value) ? [[name, value]] : [])),
    );
  } catch {
    return null;
  }
}
