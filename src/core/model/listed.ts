const LONGEST_LIST = 4;

/** `a`, `a and b`, `a, b and c`, and for long lists `a, b, c and 5 more`. */
export function listed(names: readonly string[]): string {
  const cut = LONGEST_LIST - 1;
  const parts =
    names.length > LONGEST_LIST ? [...names.slice(0, cut), `${names.length - cut} more`] : names;
  return [parts.slice(0, -1).join(", "), parts.at(-1)].filter(Boolean).join(" and ");
}
