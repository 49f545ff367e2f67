import type { Analysis } from "../model/analysis";
import { classOf } from "../model/classes";
import { narrowTo } from "../query/narrow";
import { DIAGRAM_WRITERS, type DiagramFormat } from "./diagram/writers";
import type { PlacedFigure } from "./figure";
import { jsonReport, printJson } from "./json";
import { svgPicture } from "./svg/picture";
import { attributeTree } from "./tree";

export type TextFormat = DiagramFormat | "svg" | "json" | "tree";

/** What is on screen, in a format that is text. `analysis` has the diagnostics for JSON. */
export function exportFigure(format: TextFormat, figure: PlacedFigure, analysis: Analysis): string {
  const { classes, cards, selected } = figure;
  const drawn = cards.map(({ id }) => classOf(classes, id));
  switch (format) {
    case "svg":
      return svgPicture(figure).text;
    case "json":
      return printJson(jsonReport(narrowTo({ ...analysis, classes }, drawn)));
    case "tree":
      return attributeTree(classes, selected ? [selected] : drawn.filter(({ source }) => source));
    default:
      return DIAGRAM_WRITERS[format](figure);
  }
}
