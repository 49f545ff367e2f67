import { instance } from "@viz-js/viz";
import mermaid from "mermaid";
import { describe, expect, test } from "vitest";
import { DIAMOND, figureFor, MIXED, parseSvg, textsIn } from "../../../test/support/figures";
import { HOSTILE_TEXTS, hostileSource, KEYWORDS } from "../../../test/support/hostile";
import { classOf } from "../../core/model/classes";
import { oneLine, visible } from "../figure/characters";
import type { Figure } from "../figure/figure";
import { DIAGRAM_WRITERS } from "./writers";

const graphviz = await instance();

function drawDot(figure: Figure): string {
  const { output, errors } = graphviz.render(DIAGRAM_WRITERS.dot(figure), { format: "svg" });
  // Its estimate of the width of other scripts is no fault of the file.
  expect(errors.filter(({ message }) => !message.includes("no value for width"))).toEqual([]);
  return output ?? "";
}

async function drawMermaid(figure: Figure): Promise<string> {
  const text = DIAGRAM_WRITERS.mermaid(figure);
  expect(await mermaid.parse(text)).toEqual({
    diagramType: "classDiagram",
    config: {},
    warnings: [],
  });
  return (await mermaid.render("diagram", text)).svg;
}

/** Renderers wrap long lines, and differ in the spaces that they keep. */
function squeezed(text: string): string {
  return text.replace(/\s/g, "");
}

describe.each([
  ["Graphviz", drawDot],
  ["Mermaid", drawMermaid],
])("%s", (_, draw) => {
  const drawnText = async (figure: Figure): Promise<string[]> =>
    textsIn(await draw(figure)).map(squeezed);

  test("numbers both orders, and marks where each stops", async () => {
    const texts = (await drawnText(await figureFor(DIAMOND, "Ledger", "save"))).join("|");
    expect(texts).toContain(squeezed("Depth-first 3 stops here, C3 4"));
    expect(texts).toContain(squeezed("Depth-first 4, C3 3 stops here"));
    expect(texts).toContain("save()");
  });

  test("marks failed and unknown classes, and names the relations", async () => {
    const texts = (await drawnText(await figureFor(MIXED))).join("|");
    for (const expected of [
      "fails",
      "duplicate base class Engine",
      "not found",
      "registered",
      "delegates to inner",
      "class unknown",
    ]) {
      expect(texts).toContain(squeezed(expected));
    }
  });

  test.each(HOSTILE_TEXTS)("shows %j as text", async (text) => {
    const figure = await figureFor(hostileSource(text));
    const value = classOf(figure.classes, "main.Child").attributes.find(
      ({ name }) => name === "value",
    )?.value;
    const expected = [text, `${text} = 1`, "Child", `value = ${value}`, "method()"];
    expect((await drawnText(figure)).toSorted()).toEqual(
      expected.map(visible).map(squeezed).toSorted(),
    );
  });

  test.each(HOSTILE_TEXTS)("shows %j as text on a line and in a failure", async (text) => {
    const figure = await figureFor("class A: pass\nclass B(A, A): pass");
    const failed = classOf(figure.classes, "main.B");
    if (failed.error) failed.error.message = text;
    figure.graph.links = [{ kind: "has", from: "main.A", to: "main.B", label: text }];
    const texts = await drawnText(figure);
    const label = texts.indexOf(squeezed(visible(text)));
    expect(label).not.toBe(-1);
    expect(texts.toSpliced(label, 1).join("")).toContain(squeezed(visible(oneLine(text))));
  });

  test("takes keywords as class names", async () => {
    const source = KEYWORDS.map(
      (name, index) => `class ${name}(${KEYWORDS[index - 1] ?? ""}): pass`,
    );
    const texts = await drawnText(await figureFor(source.join("\n")));
    expect(texts.toSorted()).toEqual(KEYWORDS.toSorted());
  });

  test("tells namesakes apart, and shows an empty name", async () => {
    const figure = await figureFor('class A: pass\nclass A(A): pass\nB = type("", (A,), {})');
    expect((await drawnText(figure)).toSorted()).toEqual(['""', "A(line1)", "A(line2)"]);
  });

  test("reads a diagram of no classes", async () => {
    expect(parseSvg(await draw(await figureFor(""))).documentElement?.tagName).toBe("svg");
  });
});

test("DOT's edges lead from each class to its bases", async () => {
  const titles = textsIn(drawDot(await figureFor(DIAMOND)), "title");
  expect(titles.filter((title) => title.includes("->")).toSorted()).toEqual([
    "c2_Cached->c1_Store",
    "c3_Audited->c1_Store",
    "c4_Ledger->c2_Cached",
    "c4_Ledger->c3_Audited",
  ]);
});

test.each(HOSTILE_TEXTS)("DOT keeps the docstring %j as a tooltip", async (text) => {
  const figure = await figureFor("class A: pass");
  classOf(figure.classes, "main.A").doc = text;
  const [link] = parseSvg(drawDot(figure)).getElementsByTagName("a");
  expect(link?.getAttribute("xlink:title")).toBe(visible(oneLine(text)));
});

test.each(["mermaid", "plantuml"] as const)(
  "%s puts each base above its subclass",
  async (format) => {
    const text = DIAGRAM_WRITERS[format](await figureFor(DIAMOND));
    expect(text.match(/c\d.* <\|-- .*/g)).toEqual([
      "c1_Store <|-- c2_Cached",
      "c1_Store <|-- c3_Audited",
      "c2_Cached <|-- c4_Ledger : 1",
      "c3_Audited <|-- c4_Ledger : 2",
    ]);
  },
);

test.each(HOSTILE_TEXTS)("PlantUML holds %j in character codes", async (text) => {
  const lines = DIAGRAM_WRITERS.plantuml(await figureFor(hostileSource(text))).split("\n");
  expect(lines.filter((line) => /^\s*[@!']/.test(line))).toEqual(["@startuml", "@enduml"]);
  const name = lines.join("\n").match(/^class "(.*)" as c1/m)?.[1] ?? "";
  expect(name).not.toMatch(/>$/);
  const code = /<U\+([\dA-F]{4})>/g;
  expect(name.replace(code, "")).not.toMatch(/["<>{}[\]\\%$&~*/]|__|--/);
  expect(
    name.trimEnd().replace(code, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
  ).toBe(visible(text));
});
