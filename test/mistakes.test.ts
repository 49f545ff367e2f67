import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { analyzeSource } from "./support/analyze";
import { edited } from "./support/edits";
import { runPython } from "./support/python";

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

const collections = import.meta.glob<string>("./cases/mistakes/run/*.py", {
  query: "?raw",
  import: "default",
  eager: true,
});
/** Each small program starts with a `## title` line. */
const runs = Object.values(collections)
  .flatMap((text) => text.split(/^## /m).slice(1))
  .map((text) => [text.slice(0, text.indexOf("\n")), `# ${text}`]);

const RAISES = `
try:
    exec(source, {"__name__": "main"})
    raised = False
except (AttributeError, RuntimeError, TypeError):
    raised = True
raised`;

test.each(runs)("%s: there is a finding exactly if CPython raises", async (_, source) => {
  const { diagnostics } = await analyzeSource(source);
  const findings = diagnostics.filter(({ severity }) => severity !== "info");
  expect(findings.map(({ line, code }) => `${line}: ${code}`).sort()).toEqual(marks(source).sort());
  expect(await runPython(RAISES, { source })).toBe(findings.length > 0);

  const [fix] = findings.flatMap(({ fixes = [] }) => fixes);
  expect(fix !== undefined).toBe(source.includes("# fixable"));
  if (fix) expect(await runPython(RAISES, { source: edited(source, fix.edits) })).toBe(false);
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
