// Readers for data from outside: a run, a link, or storage. Each throws with the fault as a clause.

export type Fields = Partial<Record<string, unknown>>;

const LONGEST_NAME = 1_000;

export function check(holds: boolean, fault: string): asserts holds {
  if (!holds) throw new Error(fault);
}

export function fields(value: unknown): Fields {
  check(typeof value === "object" && value !== null, "a record is missing");
  return value;
}

export function list(value: unknown, most = Infinity): unknown[] {
  check(Array.isArray(value), "a list is missing");
  check(value.length <= most, `a list has over ${most} items`);
  return value;
}

export function text(value: unknown, longest = LONGEST_NAME): string {
  check(typeof value === "string" && value.length <= longest, "a text is missing or too long");
  return value;
}

export function below(value: unknown, end: number): number {
  const isPosition = typeof value === "number" && Number.isInteger(value);
  check(isPosition && value >= 0 && value < end, "it refers to something that is not there");
  return value;
}

export function oneOf<Value>(value: unknown, allowed: readonly Value[]): Value {
  const found = allowed.find((other) => other === value);
  check(found !== undefined, "a value is of no known kind");
  return found;
}
