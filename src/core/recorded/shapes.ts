/** Checks JSON from outside. It gives the path to the first part that is wrong, or else null. */
export type Shape = (value: unknown) => string | null;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function when(test: (value: unknown) => boolean): Shape {
  return (value) => (test(value) ? null : "");
}

export const text = when((value) => typeof value === "string");
export const flag = when((value) => typeof value === "boolean");

export function oneOf(...choices: string[]): Shape {
  return when((value) => choices.some((choice) => choice === value));
}

export function optional(shape: Shape): Shape {
  return (value) => (value === undefined ? null : shape(value));
}

export function either(...shapes: Shape[]): Shape {
  return when((value) => shapes.some((shape) => shape(value) === null));
}

function firstFault(keys: Iterable<string>, check: (key: string) => string | null): string | null {
  for (const key of keys) {
    const fault = check(key);
    if (fault !== null) return `/${key}${fault}`;
  }
  return null;
}

export function listOf(item: Shape): Shape {
  return (value) =>
    Array.isArray(value) ? firstFault(Object.keys(value), (at) => item(value[Number(at)])) : "";
}

export function tableOf(entry: Shape): Shape {
  return (value) =>
    isObject(value) ? firstFault(Object.keys(value), (key) => entry(value[key])) : "";
}

/** Other fields are dropped, so that nothing unchecked is ever read. */
export function fields(required: Record<string, Shape>, others: Record<string, Shape> = {}): Shape {
  const shapes = new Map(Object.entries(required));
  for (const [key, shape] of Object.entries(others)) shapes.set(key, optional(shape));
  return (value) => {
    if (!isObject(value)) return "";
    for (const key of Object.keys(value)) if (!shapes.has(key)) delete value[key];
    return firstFault(shapes.keys(), (key) => shapes.get(key)?.(value[key]) ?? null);
  };
}
