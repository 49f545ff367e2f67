import { expect, test } from "vitest";
import type { Analysis } from "../src/core/model/analysis";
import type { ClassInfo } from "../src/core/model/classes";
import { ownerDoubts } from "../src/core/queries/lookup/doubts";
import { findDefinition, lineage } from "../src/core/queries/lookup/owners";
import { analyzeSource, classNamed, sourceClasses } from "./support/analyze";
import { runPython } from "./support/python";

// To add a case, add a file. CPython supplies the expected result.
const cases = import.meta.glob<string>("./cases/members/**/*.py", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** What the interpreter, `abc`, `enum`, `dataclasses` and `typing` note down for themselves. */
const BOOKKEEPING = new RegExp(
  "^(_[a-z0-9_]*[a-z]_|_abc_impl|_is_(runtime_)?protocol|__(" +
    "module|doc|dict|weakref|firstlineno|static_attributes|classdictcell|annotate_func|" +
    "annotations(_cache)?|orig_bases|parameters|type_params|abstractmethods|dataclass_(fields|params)|" +
    "protocol_attrs|subclasshook|[a-z]+_keys|total|new_member)__)$",
);

const OWNERS = `
import sys, types
module = sys.modules["main"] = types.ModuleType("main")
exec(source, vars(module))
{
    key: {name: owner.__name__ for owner in cls.__mro__[-2::-1] for name in vars(owner)}
    for key, cls in vars(module).items()
    if isinstance(cls, type) and cls.__module__ == "main" and cls.__name__ == key
}`;

type Owners = Record<string, string>;

function asked(owners: Owners): Owners {
  return Object.fromEntries(Object.entries(owners).filter(([name]) => !BOOKKEEPING.test(name)));
}

function predictedOwners(analysis: Analysis, className: string): [ClassInfo, Owners] {
  const { classes } = analysis;
  // A copy that a call makes comes after the class that a statement does.
  const info = sourceClasses(analysis).find(({ name }) => name === className);
  if (!info) throw new Error(`The analysis has no class ${className}.`);
  const attributes = lineage(classes, info).flatMap((one) => one.attributes);
  const owners = attributes.flatMap(({ name }): [string, string][] => {
    const owner = findDefinition(classes, info.mro ?? [], name)?.owner.name;
    return owner && owner !== "object" ? [[name, owner]] : [];
  });
  return [info, asked(Object.fromEntries(owners))];
}

/** The files in `unsure` hold what cannot all be followed. There, only what is certain is compared. */
test.each(Object.entries(cases))("%s has CPython's names and owners", async (path, source) => {
  const expected = Object.entries(await runPython<Record<string, Owners>>(OWNERS, { source }));
  const analysis = await analyzeSource(source);
  expect(expected).not.toEqual([]);
  for (const [className, owners] of expected) {
    const [info, predicted] = predictedOwners(analysis, className);
    const real = asked(owners);
    const unsure = Object.keys({ ...real, ...predicted }).filter(
      (name) => ownerDoubts(analysis.classes, info, name).length > 0,
    );
    for (const name of unsure) [real, predicted].forEach((one) => delete one[name]);
    expect.soft(predicted, className).toEqual(real);
    if (!path.includes("/unsure/")) expect.soft(unsure, className).toEqual([]);
  }
});

test("a list that the class body changes in place is shown as it ends", async () => {
  const source =
    'class A:\n  fields = ["a"]\n  fields += ["b"]\n  rest = ["c", "d"]\n  rest.remove("c")\n  same = ["e"]';
  const { attributes } = classNamed(await analyzeSource(source), "A");
  expect(attributes.map(({ value }) => value)).toEqual(["['a', 'b']", "['d']", '["e"]']);
});
