import mermaid from "mermaid";
import { describe, expect, test } from "vitest";
import { analyzeSource, classNamed } from "../../../test/support/analyze";
import { textsIn } from "../../../test/support/figures";
import { HOSTILE_TEXTS } from "../../../test/support/hostile";
import { flowOf } from "../../core/queries/flow/flow";
import { visible } from "../figure/characters";
import { flowLines, foldingDepth, lineTags, type FlowLine } from "./lines";
import { outlineFlow, type FlowOutline } from "./outline";
import { flowPicture } from "./picture";
import { flowSequence } from "./sequence";

const SOURCE = `
class Base:
    def run(self, kind):
        getattr(self, "on_" + kind)()
    def on_open(self): self.log()
    def on_close(self): self.log()
    def log(self): pass
class Job(Base):
    def run(self, kind):
        super().run(kind)
        if kind:
            self.run(None)
    def log(self): pass
`;

async function outlineFor(source: string): Promise<FlowOutline> {
  const analysis = await analyzeSource(source);
  const flow = flowOf(analysis.classes, classNamed(analysis, "Job").id, "run");
  if (!flow) throw new Error("Job.run has no flow.");
  return outlineFlow(analysis.classes, flow);
}

function summary(line: FlowLine): string {
  const { node, ancestors, from } = line;
  const tags = lineTags(line, []).map(({ text }) => ` [${text}]`);
  return `${" ".repeat(ancestors.length)}${node.lead}${node.name} ${from}>${node.lane}${tags.join("")}`;
}

test("each line goes from its caller's lane to its own, and has its marks", async () => {
  const lines = flowLines((await outlineFor(SOURCE)).root);
  expect(lines.map(summary)).toEqual([
    "run null>0",
    " super().run 0>1",
    "  one of, by kind 1>null",
    "   on_open 1>1",
    "    log 1>0",
    "     log 0>1 [never runs]",
    "   on_close 1>1",
    "    log 1>0 [see above]",
    " run 0>0 [on some paths] [recursion]",
  ]);
  expect(new Set(lines.map(({ node }) => node.key)).size).toBe(lines.length);
});

test("a large tree starts folded, and makes no lines for what is folded", async () => {
  const names = Array.from({ length: 90 }, (_, index) => `step${index}`);
  const { root } = await outlineFor(
    [
      "class Job:",
      "    def run(self): self.work()",
      `    def work(self): ${names.map((name) => `self.${name}()`).join("; ")}`,
      ...names.map((name) => `    def ${name}(self): pass`),
    ].join("\n"),
  );
  const lines = flowLines(root, (_, depth) => depth >= foldingDepth(root));
  expect(lines.map(summary)).toEqual(["run null>0", " work 0>0 [+90]"]);
});

async function drawMermaid(outline: FlowOutline): Promise<string> {
  const text = flowSequence(outline, flowLines(outline.root));
  expect(await mermaid.parse(text)).toMatchObject({ diagramType: "sequence" });
  return (await mermaid.render("diagram", text)).svg;
}

describe.each([
  ["SVG", (outline: FlowOutline) => flowPicture(outline, flowLines(outline.root)).text],
  ["Mermaid", drawMermaid],
])("%s", (_, draw) => {
  const squeezed = (text: string): string => text.replace(/\s/g, "");
  const drawnText = async (outline: FlowOutline): Promise<string> =>
    squeezed(textsIn(await draw(outline)).join("|"));

  test("has the lanes, the steps and their marks, and says a reason once", async () => {
    const outline = await outlineFor(SOURCE);
    outline.reasons = ["It may be patched."];
    for (const node of outline.root.children) node.doubts = [0];
    const texts = await drawnText(outline);
    for (const expected of ["Job", "Base", "super().run", "on_close", "recursion", "never runs"])
      expect(texts).toContain(squeezed(expected));
    expect(texts.match(/doubt1/g)).toHaveLength(2);
    expect(texts.match(/Itmaybepatched/g)).toHaveLength(1);
  });

  test.each(HOSTILE_TEXTS)("shows %j as text in a lane and in a step", async (text) => {
    const outline = await outlineFor(
      "class Job:\n  def run(self): self.go()\n  def go(self): pass",
    );
    outline.lanes = outline.lanes.map((lane) => ({ ...lane, label: `lane ${text}` }));
    for (const node of outline.root.children) node.name = text;
    const texts = await drawnText(outline);
    const shown = squeezed(visible(text));
    expect(texts).toContain(`lane${shown}`);
    expect(texts).toContain(`|${shown}`);
  });
});
