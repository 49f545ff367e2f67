import type { Analysis } from "../../core/model/analysis";
import { overviewOf } from "../../core/queries/graph/families";
import { classesIn } from "../../core/queries/graph/modules";
import { exportFigure, writeFigure } from "../../render/figure/exportFigure";
import type { PlacedFigure } from "../../render/figure/figure";
import { classGraph } from "../../render/layout/classGraph";
import { overviewPicture } from "../../render/svg/overview";
import { svgPicture } from "../../render/svg/picture";
import type { Format } from "./formats";
import { renderPng } from "./png";

export interface Screen {
  analysis: Analysis;
  /** Null while the overview stands in for the graph. */
  figure: PlacedFigure | null;
  /** The module or package that the view is narrowed to. */
  module: string | undefined;
}

/** A picture shows the overview's tiles. The other formats hold the classes that they stand for. */
async function overviewContent(format: Format, { analysis, module }: Screen): Promise<BlobPart> {
  const { classes } = analysis;
  const members = classesIn(classes, module);
  if (format === "png" || format === "svg") {
    const picture = overviewPicture(overviewOf(classes, members));
    return format === "png" ? renderPng(picture) : picture.text;
  }
  const drawing = classGraph(classes, { only: new Set(members.map(({ id }) => id)) });
  const unselected = { selected: undefined, attribute: null, shown: "both", step: null } as const;
  return writeFigure(format, { ...drawing, ...unselected, classes }, analysis);
}

export async function contentOf(format: Format, screen: Screen): Promise<BlobPart> {
  const { figure, analysis } = screen;
  if (!figure) return overviewContent(format, screen);
  return format === "png" ? renderPng(svgPicture(figure)) : exportFigure(format, figure, analysis);
}
