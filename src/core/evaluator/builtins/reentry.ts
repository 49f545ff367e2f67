const underWay = new WeakSet<object>();

/** For work that no call of a function bounds, and that may lead back to itself. It then gives undefined. */
export function unlessUnderWay<Result>(subject: object, work: () => Result): Result | undefined {
  if (underWay.has(subject)) return undefined;
  underWay.add(subject);
  try {
    return work();
  } finally {
    underWay.delete(subject);
  }
}
