import type { Analysis } from "../../core/model/analysis";
import { classOf } from "../../core/model/classes";
import { narrowTo } from "../../core/queries/find/narrow";
import { DIAGRAM_WRITERS, type DiagramFormat } from "../diagram/writers";
import { printJson } from "../json/print";
import { jsonReport } from "../json/report";
import { svgPicture } from "../svg/picture";
import { attributeTree } from "../text/tree";
import type { Figure, PlacedFigure } from "./figure";

export type TextFormat = DiagramFormat | "svg" | "json" | "tree";

/** In a format that needs no layout. `analysis` has the diagnostics for JSON. */
export function writeFigure(
  format: Exclude<TextFormat, "svg">,
  figure: Figure,
  analysis: Analysis,
): string {
  const { classes, cards, selected } = figure;
  const drawn = cards.map(({ id }) => classOf(classes, id));
  switch (format) {
    case "json":
      return printJson(jsonReport(narrowTo({ ...analysis, classes }, drawn)));
    case "tree":
      return attributeTree(classes, selected ? [selected] : drawn.filter(({ source }) => source));
    default:
      return DIAGRAM_WRITERS[format](figure);
  }
}

/** What is on screen, in a format that is text. */
export function exportFigure(format: TextFormat, figure: PlacedFigure, analysis: Analysis): string {
  return format === "svg" ? svgPicture(figure).text : writeFigure(format, figure, analysis);
}
