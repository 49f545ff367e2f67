const FILES = import.meta.glob<string>("./code/*.py", {
  query: "?raw",
  import: "default",
  eager: true,
});

export function codeOf(id: string): string {
  const text = FILES[`./code/${id}.py`];
  if (text === undefined) throw new Error(`There is no example named ${id}.`);
  return text;
}
