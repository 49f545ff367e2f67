/**
 * @typedef {{ file: string, line: number, name: string, error?: string, mro?: string[],
 *   metaclass?: string, methods?: string[] }} Observed
 * @typedef {{ id: string, name: string, file?: string, line?: number, mro: string[] | null,
 *   metaclass: string, certain: boolean, error: { message: string } | null,
 *   attributes: { name: string }[] }} Reported
 * @typedef {"exact" | "hedged" | "wrong" | "missing"} Verdict
 */

/**
 * @param {Observed} observed
 * @param {Reported} reported
 * @param {(id: string) => string | undefined} nameOf
 */
function agrees(observed, reported, nameOf) {
  if (observed.error || reported.error) return observed.error === reported.error?.message;
  const attributes = new Set(reported.attributes.map(({ name }) => name));
  return (
    String(reported.mro?.map(nameOf)) === String(observed.mro) &&
    nameOf(reported.metaclass) === observed.metaclass &&
    (observed.methods ?? []).every((name) => attributes.has(name))
  );
}

/**
 * Holds the JSON report's classes against what CPython built.
 * @template {Observed} T
 * @param {T[]} observations
 * @param {Reported[]} classes
 * @returns {{ observed: T, verdict: Verdict }[]}
 */
export function score(observations, classes) {
  const names = new Map(classes.map(({ id, name }) => [id, name]));
  const byPlace = new Map(classes.map((one) => [`${one.file}:${one.line}`, one]));
  return observations.map((observed) => {
    const reported = byPlace.get(`${observed.file}:${observed.line}`);
    if (!reported) return { observed, verdict: "missing" };
    if (!reported.certain) return { observed, verdict: "hedged" };
    const isRight = agrees(observed, reported, (id) => names.get(id));
    return { observed, verdict: isRight ? "exact" : "wrong" };
  });
}
