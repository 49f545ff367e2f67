import { groupedBy } from "../../core/model/append";
import type { Diagnostic } from "../../core/model/diagnostics";

export const ENTRY_FIELDS = ["path", "code", "scope", "attribute", "source", "message"] as const;

/** A known finding, with nothing that changes when its line moves. */
export type Entry = Record<(typeof ENTRY_FIELDS)[number], string>;

/** Gives a diagnostic's file the name that it has from any working directory. */
export type PathNamer = (diagnostic: Diagnostic) => string;

/** What has to agree, the closest match first: a line may be reformatted, or a message reworded. */
const MATCHES: readonly (readonly (keyof Entry)[])[] = [
  ENTRY_FIELDS,
  ["path", "code", "scope", "attribute", "message"],
  ["path", "code", "scope", "attribute", "source"],
];

export function entriesOf(diagnostics: readonly Diagnostic[], nameOf: PathNamer): Entry[] {
  const entries = mistakesIn(diagnostics).flatMap(([first]) =>
    first ? entryOf(first, nameOf) : [],
  );
  const keyed = entries.map((entry) => ({ entry, key: keyOf(entry, ENTRY_FIELDS) }));
  return keyed
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ entry }) => entry);
}

/** The diagnostics that the entries cover. Each entry covers one mistake at most. */
export function coveredBy(
  entries: readonly Entry[],
  diagnostics: readonly Diagnostic[],
  nameOf: PathNamer,
): Set<Diagnostic> {
  const unused = new Set(entries);
  const covered = new Set<Diagnostic>();
  let open = mistakesIn(diagnostics);
  for (const fields of MATCHES) {
    const offered = groupedBy(unused, (entry) => keyOf(entry, fields));
    open = open.filter((mistake) => {
      const keys = mistake.map((one) => keyOf(entryOf(one, nameOf), fields));
      const entry = keys
        .map((key) => offered.get(key))
        .find((same) => same?.length)
        ?.pop();
      if (!entry) return true;
      unused.delete(entry);
      for (const one of mistake) covered.add(one);
      return false;
    });
  }
  return covered;
}

/** Finer than findings: a known cause at another place, or about another attribute, is new. */
function mistakesIn(diagnostics: readonly Diagnostic[]): Diagnostic[][] {
  const groups = groupedBy(diagnostics, ({ code, file, line, column, attribute }) =>
    JSON.stringify([code, file, line, column, attribute]),
  );
  return [...groups.values()];
}

function entryOf(diagnostic: Diagnostic, nameOf: PathNamer): Entry {
  const { code, attribute = "", message, quote } = diagnostic;
  return {
    path: nameOf(diagnostic),
    code,
    scope: quote?.scope ?? "",
    attribute,
    source: quote?.text.trim() ?? "",
    message: message.replace(/\b\d+\b/g, "N"),
  };
}

function keyOf(entry: Entry, fields: readonly (keyof Entry)[]): string {
  return JSON.stringify(fields.map((field) => entry[field]));
}
