import { mayRemove, type Alteration } from "../../core/model/classes";
import { listed } from "../../core/model/listed";

const EXAMPLES = 2;

/** One sentence for each cause, however many names it may write to. */
export function describeAlterations(alterations: readonly Alteration[]): string[] {
  const causes = new Set(alterations.map(({ by }) => by));
  return [...causes].map(
    (cause) => `${effectOf(alterations.filter(({ by }) => by === cause))} by ${cause}.`,
  );
}

function effectOf(alterations: readonly Alteration[]): string {
  const narrow = alterations.filter(({ prefix, suffix }) => prefix || suffix);
  const reaches = new Set(
    alterations.filter((one) => !narrow.includes(one)).map(({ reach }) => reach),
  );
  if (reaches.has("anything") || (reaches.has("sets") && reaches.has("data")))
    return "Any name may be added, replaced or removed";
  if (reaches.has("sets")) return "Any name may be added or replaced";
  if (reaches.has("data")) return "Values may be added, replaced or removed";

  const names = [...new Set(narrow.map(pattern))];
  if (reaches.has("adds")) {
    const examples = listed(names.slice(0, EXAMPLES));
    return `More names${examples && `, such as ${examples},`} may be added`;
  }
  const removes = narrow.some(mayRemove);
  const which = `${narrow.every(isOneName) ? "" : "Names like "}${listed(names)}`;
  return `${which} may be ${removes ? "set or removed" : "set"}`;
}

function isOneName({ prefix, suffix }: Alteration): boolean {
  return prefix === suffix;
}

function pattern(alteration: Alteration): string {
  const { prefix = "", suffix = "" } = alteration;
  return isOneName(alteration) ? prefix : `${prefix}*${suffix}`;
}
