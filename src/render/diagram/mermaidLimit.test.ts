import mermaid from "mermaid";
import { expect, test } from "vitest";
import { mermaidRefusal } from "./mermaidLimit";

const diagramOf = (length: number): string => "classDiagram\n  class A\n".padEnd(length, "\n");

test("warns from the length at which Mermaid refuses", async () => {
  expect((await mermaid.render("diagram", diagramOf(50_000))).svg).toContain(">A<");
  expect(mermaidRefusal(diagramOf(50_000))).toBeNull();
  await expect(mermaid.render("diagram", diagramOf(50_001))).rejects.toThrow("maxTextSize");
  expect(mermaidRefusal(diagramOf(50_001))).toContain("50,001 characters");
});
