import { exportFigure } from "../../export/exportFigure";
import type { PlacedFigure } from "../../export/figure";
import { svgPicture } from "../../export/svg/picture";
import type { Analysis } from "../../model/analysis";
import type { Format } from "./formats";
import { renderPng } from "./png";

export async function contentOf(
  format: Format,
  figure: PlacedFigure,
  analysis: Analysis,
): Promise<BlobPart> {
  return format === "png" ? renderPng(svgPicture(figure)) : exportFigure(format, figure, analysis);
}
