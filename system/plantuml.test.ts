import { execFileSync } from "node:child_process";
import { delimiter, dirname } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { classOf } from "../src/core/model/classes";
import { plantUmlDiagram } from "../src/render/diagram/plantuml";
import { oneLine, visible } from "../src/render/figure/characters";
import type { Figure } from "../src/render/figure/figure";
import { DIAMOND, figureFor, MIXED, textsIn } from "../test/support/figures";
import { HOSTILE_TEXTS, hostileSource, KEYWORDS } from "../test/support/hostile";
import { findProgram } from "./programs";

const END = "-- end of the picture --";
const figures: Figure[] = [];
let pictures: string[] = [];

const squeezed = (text: string): string => text.replace(/\s/g, "");

/** Java is slow to start, so one run draws all the figures before the tests read their texts. */
function drawn(figure: Figure): () => string[] {
  const index = figures.push(figure) - 1;
  return () => textsIn(pictures[index] ?? "").map(squeezed);
}

beforeAll(() => {
  const program = findProgram("plantuml");
  const options = ["-tsvg", "-charset", "UTF-8", "-pipe", "-pipedelimitor", END];
  // It exits with an error if any diagram is faulty.
  pictures = execFileSync(program, options, {
    input: figures.map(plantUmlDiagram).join(""),
    encoding: "utf8",
    maxBuffer: Infinity,
    env: { ...process.env, PATH: dirname(program) + delimiter + process.env.PATH },
  })
    .split(END)
    .map((picture) => picture.trim());
});

const diamond = drawn(await figureFor(DIAMOND, "Ledger", "save"));
test("numbers both orders, and marks where each stops", () => {
  expect(diamond().join("")).toContain(squeezed("Depth-first 3 stops here, C3 4"));
  expect(diamond()).toContain("save()");
});

const mixed = drawn(await figureFor(MIXED));
test.each([
  "fails",
  "duplicate base class Engine",
  "not found",
  "registered",
  "delegates to inner",
])("draws the mark %j", (mark) => expect(mixed().join("")).toContain(squeezed(mark)));

const chain = KEYWORDS.map((name, index) => `class ${name}(${KEYWORDS[index - 1] ?? ""}): pass`);
const keywords = drawn(await figureFor(chain.join("\n")));
test("takes keywords as class names", () => {
  expect(keywords().toSorted()).toEqual(KEYWORDS.toSorted());
});

const namesakes = drawn(await figureFor('class A: pass\nclass A(A): pass\nB = type("", (A,), {})'));
test("tells namesakes apart, and shows an empty name", () => {
  expect(namesakes().toSorted()).toEqual(['""', "A(line1)", "A(line2)"]);
});

const empty = drawn(await figureFor(""));
test("says so if there are no classes", () => {
  expect(empty()).toEqual([squeezed("No classes found.")]);
});

const reserved = drawn(await figureFor('A = type("a\\ue100b\\ue111c", (), {})'));
test("replaces the characters that PlantUML keeps for itself", () => {
  expect(reserved()).toEqual(["a\ufffdb\ufffdc"]);
});

/** PlantUML rewrites these characters before it parses, unless they are given as codes. */
const REWRITTEN = ["1–2", "a\ue000b"];

for (const text of [...HOSTILE_TEXTS, ...REWRITTEN]) {
  const named = await figureFor(hostileSource(text));
  const inNames = drawn(named);
  test(`shows ${JSON.stringify(text)} as text`, () => {
    const { attributes } = classOf(named.classes, "main.Child");
    const value = attributes.find(({ name }) => name === "value")?.value;
    const expected = [text, `${text} = 1`, "Child", `value = ${value}`, "method()"];
    expect(inNames().toSorted()).toEqual(expected.map(visible).map(squeezed).toSorted());
  });

  const failing = await figureFor("class A: pass\nclass B(A, A): pass");
  const { error } = classOf(failing.classes, "main.B");
  if (error) error.message = text;
  failing.graph.links = [{ kind: "has", from: "main.A", to: "main.B", label: text }];
  const inLabels = drawn(failing);
  test(`shows ${JSON.stringify(text)} as text on a line and in a failure`, () => {
    const texts = inLabels();
    expect(texts).toContain(squeezed(visible(text)));
    const others = texts.toSpliced(texts.indexOf(squeezed(visible(text))), 1);
    expect(others.join("")).toContain(squeezed(visible(oneLine(text))));
  });
}
