import type { TextFormat } from "../../render/figure/exportFigure";

export type Format = TextFormat | "png";

/** In the menu's order. */
export const FORMATS: readonly { format: Format; name: string; extension: string; type: string }[] =
  [
    { format: "svg", name: "SVG", extension: "svg", type: "image/svg+xml" },
    { format: "png", name: "PNG", extension: "png", type: "image/png" },
    { format: "mermaid", name: "Mermaid", extension: "mmd", type: "text/vnd.mermaid" },
    { format: "dot", name: "DOT", extension: "dot", type: "text/vnd.graphviz" },
    { format: "plantuml", name: "PlantUML", extension: "puml", type: "text/x-plantuml" },
    { format: "json", name: "JSON", extension: "json", type: "application/json" },
    { format: "tree", name: "Attribute tree", extension: "txt", type: "text/plain" },
  ];

export type FormatEntry = (typeof FORMATS)[number];
