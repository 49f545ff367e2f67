import { scoreLookups } from "./lookups.js";
import { score } from "./score.js";

/**
 * @typedef {import("./score.js").Verdict} Verdict
 * @typedef {import("./score.js").Reported & import("./lookups.js").Reported & { origin: string,
 *   module: string, qualname: string, doubts?: { message: string }[] }} Reported
 * @typedef {{ code: string, severity: string, message: string, file: string, line: number }} Diagnostic
 * @typedef {{ classes: Reported[], diagnostics: Diagnostic[] }} Report
 * @typedef {{ verdict: Verdict, text: string, doubts: string[] }} Miss
 * @typedef {{ exact: number, misses: Miss[] }} Answers
 * @typedef {{ orders: Answers, lookups: Answers }} Scores
 * @typedef {Scores & { apart: Scores, falseErrors: Diagnostic[], otherErrors: Diagnostic[] }} Judgement
 */

/** @returns {Scores} */
function noScores() {
  return { orders: { exact: 0, misses: [] }, lookups: { exact: 0, misses: [] } };
}

/**
 * @param {import("./score.js").Observed} observed
 * @param {Reported | undefined} reported
 * @param {(id: string) => string | undefined} nameOf
 */
function describeOrder(observed, reported, nameOf) {
  if (!reported) return "not reported";
  if (reported.error) return `${reported.error.message}; CPython builds it`;
  const order = reported.mro?.map(nameOf).join(" ");
  const realOrder = observed.mro?.join(" ");
  if (order !== realOrder) return `${order}; CPython ${realOrder}`;
  const metaclass = nameOf(reported.metaclass);
  if (metaclass !== observed.metaclass)
    return `metaclass ${metaclass}; CPython ${observed.metaclass}`;
  const own = new Set(reported.attributes.map(({ name }) => name));
  const lacking = observed.methods?.filter((name) => !own.has(name)) ?? [];
  return lacking.length > 0 ? `lacks ${lacking.join(", ")}` : "agrees";
}

/**
 * Holds one package's report against CPython. Classes with a compiled ancestor that mroscope has
 * no record of are scored `apart`, and only an error in a file that imported is known to be false.
 * @param {import("./observations.js").Observation} observation
 * @param {Report} report
 * @returns {Judgement}
 */
export function judge(observation, { classes, diagnostics }) {
  const names = new Map(classes.map(({ id, name }) => [id, name]));
  const nameOf = (/** @type {string} */ id) => names.get(id);
  const byPlace = new Map(classes.map((one) => [`${one.file}:${one.line}`, one]));
  const recorded = new Set(
    classes
      .filter(({ origin }) => origin === "library")
      .map((one) => `${one.module}.${one.qualname}`),
  );
  const [counted, apart] = [noScores(), noScores()];

  for (const { observed, verdict } of score(observation.classes, classes)) {
    const isReadable = observed.compiledAncestors.every((name) => recorded.has(name));
    const { orders, lookups } = isReadable ? counted : apart;
    const place = `${observed.file}:${observed.line}`;
    const reported = byPlace.get(place);
    if (verdict === "exact") orders.exact++;
    else {
      const text = `${place} ${observed.name}: ${describeOrder(observed, reported, nameOf)}`;
      const doubts = reported?.doubts?.map(({ message }) => message) ?? [];
      orders.misses.push({ verdict, text, doubts });
    }
    for (const lookup of scoreLookups(observed.owners, reported, nameOf)) {
      if (lookup.verdict === "exact") lookups.exact++;
      else {
        const { name, claimed = "nothing", real = "nothing" } = lookup;
        const text = `${place} ${observed.name}.${name}: ${claimed}; CPython ${real}`;
        lookups.misses.push({ verdict: lookup.verdict, text, doubts: lookup.doubts });
      }
    }
  }

  const imported = new Set(observation.imported);
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  return {
    ...counted,
    apart,
    falseErrors: errors.filter(({ file }) => imported.has(file)),
    otherErrors: errors.filter(({ file }) => !imported.has(file)),
  };
}
