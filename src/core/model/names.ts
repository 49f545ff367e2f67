export function isSpecial(name: string): boolean {
  return name.length > 4 && name.startsWith("__") && name.endsWith("__");
}

/** What `name` means inside the class `className`: `__x` becomes `_Class__x`. */
export function mangle(className: string, name: string): string {
  if (!name.startsWith("__") || name.endsWith("__") || name.includes(".")) return name;
  const owner = className.replace(/^_+/, "");
  return owner ? `_${owner}${name}` : name;
}
