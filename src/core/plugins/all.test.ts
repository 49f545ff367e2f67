import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { analyzeSource } from "../../../test/support/analyze";
import type { Hooks } from "../evaluator/extension/plugin";
import { mayHaveHook } from "../evaluator/extension/shelf";
import { LIBRARIES } from "./all";

/** A generated method is only ever asked for after its plugin has made it. */
const NEVER_ASKED_EARLY = new Set(["generatedMethods", "appliesToSource"]);

test("a library's names cover every hook of its plugins", async () => {
  for (const library of LIBRARIES) {
    const uncovered = (await library.load())
      .flatMap((plugin) => Object.entries(plugin))
      .filter(([kind]) => !NEVER_ASKED_EARLY.has(kind))
      .flatMap(([kind, table]) =>
        Object.keys(table).filter((key) => !mayHaveHook(library, kind as keyof Hooks, key)),
      );
    expect(uncovered).toEqual([]);
  }
});

test("the first example loads no plugin, and a dataclass only the standard ones", async () => {
  const spies = LIBRARIES.map((library) => vi.spyOn(library, "load"));
  const loaded = () => spies.flatMap((spy, index) => spy.mock.calls.map(() => index));
  await analyzeSource(readFileSync("src/app/examples/code/diamond.py", "utf8"));
  expect(loaded()).toEqual([]);
  await analyzeSource("from dataclasses import dataclass\n@dataclass\nclass Point: x: int");
  expect(loaded()).toEqual([0]);
});
