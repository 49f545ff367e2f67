import fc from "fast-check";
import { expect, test } from "vitest";
import { cpythonImports, judge, type Verdicts } from "./support/importOracle";
import { IMPORT_CASES } from "./support/programs/cases";
import { generateProgram, type ProgramOptions } from "./support/programs/generate";
import { analyzeFiles } from "./support/project";
import { search } from "./support/search";

const PROGRAMS: [name: string, options: ProgramOptions, leastCertain: number][] = [
  ["orderly", {}, 0.95],
  ["stray-writes", { strayWrites: true }, 0.6],
  ["tangled-cycles", { tangledCycles: true }, 0.6],
  ["stray-writes-in-cycles", { strayWrites: true, tangledCycles: true }, 0.5],
];

const SEEDS = fc.noShrink(fc.noBias(fc.nat()));

async function compare(files: Record<string, string>): Promise<Verdicts> {
  return judge(await analyzeFiles(files), await cpythonImports(files));
}

/** The places of the top-level class statements that have none of these comments. */
function statements(files: Record<string, string>, ...except: string[]): string[] {
  const isWanted = (line: string): boolean =>
    line.startsWith("class ") && !except.some((comment) => line.endsWith(`# ${comment}`));
  return Object.entries(files).flatMap(([path, text]) =>
    text.split("\n").flatMap((line, index) => (isWanted(line) ? `${path}:${index + 1}` : [])),
  );
}

function listing(files: Record<string, string>): string {
  return Object.entries(files)
    .map(([path, text]) => `# ${path}\n${text}`)
    .join("\n");
}

// To add a case, add a folder. CPython supplies the expected result.
test.for(Object.entries(IMPORT_CASES))("%s is read as CPython runs it", async ([, files]) => {
  const { exact, hedged, wrong, unfounded } = await compare(files);
  expect([...wrong, ...unfounded]).toEqual([]);
  expect([...exact, ...hedged].sort()).toEqual(statements(files, "not reached").sort());
  expect(exact).toEqual(expect.arrayContaining(statements(files, "not reached", "may doubt")));
});

test.for(PROGRAMS)(
  "random %s programs get CPython's classes",
  async ([, options, leastCertain]) => {
    const counts = { exact: 0, hedged: 0, written: 0 };
    const agrees = async (seed: number): Promise<void> => {
      const files = generateProgram(seed, options);
      const { exact, hedged, wrong } = await compare(files);
      expect(wrong, listing(files)).toEqual([]);
      counts.exact += exact.length;
      counts.hedged += hedged.length;
      counts.written += statements(files).length;
    };
    await fc.assert(fc.asyncProperty(SEEDS, agrees), search(10, 100));
    expect((counts.exact + counts.hedged) / counts.written).toBeGreaterThan(0.5);
    expect(counts.exact / (counts.exact + counts.hedged)).toBeGreaterThan(leastCertain);
  },
);

test("a method that only an unimported module adds is not given as fact", async () => {
  const agrees = async (seed: number): Promise<void> => {
    const files = generateProgram(seed);
    expect((await compare(files)).unfounded, listing(files)).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(SEEDS, agrees), search(11, 50));
});

test("a seed always gives the same program", () => {
  const files = generateProgram(1);
  expect(generateProgram(1)).toEqual(files);
  expect(generateProgram(2)).not.toEqual(files);
});
