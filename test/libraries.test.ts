import { expect, test } from "vitest";
import { IMPLICIT_NAMES, ownerDoubts } from "../src/core/queries/lookup/doubts";
import { findDefinition, lineage } from "../src/core/queries/lookup/owners";
import { analyzeSource, classNamed } from "./support/analyze";

interface LibraryRecord {
  /** Names are separated by spaces. */
  classes: Record<string, { owners: Record<string, string>; fields?: string }>;
}

// To add a case, add a program and run scripts/recordLibraryCases.py with the library installed.
const programs = import.meta.glob<string>("./cases/libraries/*/*.py", {
  query: "?raw",
  import: "default",
  eager: true,
});
const records = import.meta.glob<LibraryRecord>("./cases/libraries/*/*.json", {
  import: "default",
  eager: true,
});

/** Of the names that a program's own classes hold or are said to hold. */
const MOST_HEDGED = 0.1;
/** A program whose name starts with `unsure` holds what cannot all be followed. */
const MOST_HEDGED_IF_UNSURE = 0.6;

const isAsked = (name: string): boolean =>
  !IMPLICIT_NAMES.has(name) && !/^(__annotations(_cache)?__)?$/.test(name);

test.each(Object.entries(programs))("%s agrees with the real library", async (path, source) => {
  const recorded = Object.entries(records[path.replace(/py$/, "json")].classes);
  const analysis = await analyzeSource(source);
  const { classes } = analysis;
  const [asked, hedged, wrong]: string[][] = [[], [], []];
  for (const [className, { owners, fields }] of recorded) {
    const info = classNamed(analysis, className);
    const real = new Map<string, string>(
      Object.entries(owners).flatMap(([owner, names]) =>
        names.split(" ").map((name) => [name, owner] as const),
      ),
    );
    const written = lineage(classes, info).flatMap((one) => (one.source ? one.attributes : []));
    const names = new Set<string>(
      [...real.keys(), ...written.map(({ name }) => name)].filter(isAsked),
    );
    for (const name of names) {
      const owner = findDefinition(classes, info.mro ?? [], name)?.owner;
      if (owner?.name === "object") continue;
      const said = owner && `${owner.module}.${owner.qualname}`;
      const isOwn = real.get(name)?.startsWith("main.") || written.some((one) => one.name === name);
      const question = `${className}.${name}`;
      if (isOwn) asked.push(question);
      if (ownerDoubts(classes, info, name).length > 0) {
        if (isOwn) hedged.push(question);
      } else if (said !== real.get(name)) wrong.push(`${question}: ${said}, not ${real.get(name)}`);
    }
    if (!info.fields || fields === undefined) continue;
    const [listed, all] = [info.fields.fields.map(({ name }) => name), fields.match(/\S+/g) ?? []];
    if (info.fields.isPartial) expect.soft(all, className).toEqual(expect.arrayContaining(listed));
    else expect.soft(listed.toSorted(), className).toEqual(all.toSorted());
  }
  expect(asked).not.toEqual([]);
  expect.soft(wrong).toEqual([]);
  const bound = path.includes("/unsure") ? MOST_HEDGED_IF_UNSURE : MOST_HEDGED;
  expect(hedged.length / asked.length, hedged.join(" ")).toBeLessThanOrEqual(bound);
});
