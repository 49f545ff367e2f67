import type { Analysis } from "../../core/model/analysis";
import { exportFigure } from "../../render/figure/exportFigure";
import type { PlacedFigure } from "../../render/figure/figure";
import { svgPicture } from "../../render/svg/picture";
import type { Format } from "./formats";
import { renderPng } from "./png";

export async function contentOf(
  format: Format,
  figure: PlacedFigure,
  analysis: Analysis,
): Promise<BlobPart> {
  return format === "png" ? renderPng(svgPicture(figure)) : exportFigure(format, figure, analysis);
}
