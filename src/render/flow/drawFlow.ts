import type { ClassMap } from "../../core/model/classes";
import type { Flow } from "../../core/queries/flow/types";
import { flowLines } from "./lines";
import { outlineFlow } from "./outline";
import { flowPicture } from "./picture";
import { flowSequence } from "./sequence";

/** The whole flow, with nothing folded. */
export function drawFlow(format: "svg" | "mermaid", classes: ClassMap, flow: Flow): string {
  const outline = outlineFlow(classes, flow);
  const lines = flowLines(outline.root);
  return format === "svg" ? flowPicture(outline, lines).text : flowSequence(outline, lines);
}
