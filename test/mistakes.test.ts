import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { analyzeSource } from "./support/analyze";

const programs = import.meta.glob<string>(["./cases/mistakes/*.py", "./cases/recorded/*.py"], {
  query: "?raw",
  import: "default",
  eager: true,
});

function marks(source: string): string[] {
  return source.split("\n").flatMap((text, index) => {
    const codes = /# expect: ([\w, -]+)/.exec(text)?.[1]?.trim().split(/[, ]+/) ?? [];
    return codes.map((code) => `${index + 1}: ${code}`);
  });
}

test.each(Object.entries(programs))("%s gives exactly its marked warnings", async (_, source) => {
  const { diagnostics } = await analyzeSource(source);
  const warnings = diagnostics.filter(({ severity }) => severity === "warning");
  expect(warnings.map(({ line, code }) => `${line}: ${code}`).sort()).toEqual(marks(source).sort());
});

const manual = readFileSync(new URL("../docs/checks.md", import.meta.url), "utf8");
const examples = [...manual.matchAll(/^### `(.+?)`.*?```python\n(.*?)```/gms)].map(
  ([, code, source]) => [code, source],
);

test.each(examples)("the manual's example of %s gives that warning alone", async (code, source) => {
  const { diagnostics } = await analyzeSource(source);
  expect(diagnostics.filter(({ severity }) => severity !== "info").map((one) => one.code)).toEqual([
    code,
  ]);
});
