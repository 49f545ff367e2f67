import fc from "fast-check";
import { zlibSync } from "fflate";
import { expect, test } from "vitest";
import { decodeWork } from "../src/app/sharing/link";
import { Project } from "../src/core/project/project";
import { sourceClasses } from "../src/core/queries/graph/descendants";
import { partInScope } from "../src/core/queries/graph/part";
import { drawAnalysis } from "../src/render/figure/drawAnalysis";
import { jsonLookup, jsonReport } from "../src/render/json/report";
import { textReport } from "../src/render/text/report";
import { attributeTree } from "../src/render/text/tree";
import { repairedFile } from "../src/sources/repaired";
import { analyze, readRecording } from "./support/analyze";
import { mutate } from "./support/damage";
import { caseTexts } from "./support/programs/cases";
import { search } from "./support/search";

const SETTINGS = search(7, 300);

const project = new Project(readRecording);
const programs = caseTexts();

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { minLength: 1, maxLength: 8 });
const damaged = (whole: fc.Arbitrary<string>) =>
  fc
    .tuple(whole, edits)
    .map(([text, all]) => all.reduce((now, edit) => mutate(now, ...edit), text));
const program = fc.constantFrom(...programs);

/** Goes all the way to the outputs, and gives a report in which every id must have its entry. */
async function expectSound(text: string, python: 2 | 3 = 3, scope = {}): Promise<void> {
  const analysis = await analyze({ files: [{ path: "main.py", text }], python }, project);
  const own = sourceClasses(analysis.classes);
  const { classes } = jsonReport(analysis);
  const mentioned = classes.flatMap((one) => [
    ...one.bases,
    ...(one.mro ?? []),
    ...one.depthFirst,
    one.metaclass,
  ]);
  const called = own.flatMap((info) => jsonLookup(analysis.classes, info, "__init__").calls);
  expect([...mentioned, ...called].filter((id) => !analysis.classes.has(id))).toEqual([]);
  textReport(analysis);
  attributeTree(analysis.classes, own);
  partInScope(analysis.classes, scope);
  drawAnalysis("svg", analysis, { python, selected: own.at(-1) });
}

async function expectFileSound(text: string, python: 2 | 3): Promise<void> {
  const read = repairedFile(Buffer.from(text), python);
  if ("reason" in read) expect(read.reason).not.toBe("");
  else await expectSound(read.text, python);
}

test("no damaged program throws", async () => {
  const property = fc.asyncProperty(
    damaged(program),
    fc.constantFrom(2, 3, 3),
    async (text, python) => {
      await expectSound(text, python);
      await expectFileSound(text, python);
    },
  );
  await fc.assert(property, SETTINGS);
});

test("no damaged notebook throws", async () => {
  const notebook = program.map((text) => {
    const cells = text
      .split("\n\n\n", 3)
      .map((cell) => ({ cell_type: "code", source: cell.split(/^/m), outputs: [] }));
    return JSON.stringify({ cells, metadata: { kernelspec: { language: "python" } }, nbformat: 4 });
  });
  await fc.assert(
    fc.asyncProperty(damaged(notebook), (text) => expectFileSound(text, 3)),
    SETTINGS,
  );
});

test("no link with damaged contents throws", async () => {
  const view = {
    classId: "main.B",
    order: "c3",
    moment: 1,
    layers: { has: true },
    scope: { module: "main", focus: "main.A", opened: ["main.A"] },
  };
  const files = [{ path: "main.py", text: "class A: pass\nclass B(A): pass\n" }];
  const work = { files, python: 3, activePath: "main.py", view };
  const withOddValue = fc
    .tuple(
      fc.constantFrom(...Object.keys({ ...work, ...view, ...view.scope, ...files[0] })),
      fc.jsonValue(),
    )
    .map(([key, odd]) =>
      JSON.stringify(work, (name, value) => (name === key && value !== odd ? odd : value)),
    );
  const contents = fc.oneof(damaged(fc.constant(JSON.stringify(work))), withOddValue);
  const property = fc.asyncProperty(contents, async (json) => {
    const result = await decodeWork(
      `1.${Buffer.from(zlibSync(Buffer.from(json))).toString("base64url")}`,
    );
    if ("fault" in result) expect(result.fault).toContain("damaged");
    else await expectSound(result.work.files[0].text, result.work.python, result.work.view.scope);
  });
  await fc.assert(property, SETTINGS);
});
