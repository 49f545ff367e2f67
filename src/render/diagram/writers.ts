import { dotDiagram } from "./dot";
import { mermaidDiagram } from "./mermaid";
import { plantUmlDiagram } from "./plantuml";

/** The formats that leave the layout to their reader. */
export const DIAGRAM_WRITERS = {
  dot: dotDiagram,
  mermaid: mermaidDiagram,
  plantuml: plantUmlDiagram,
};

export type DiagramFormat = keyof typeof DIAGRAM_WRITERS;
