import type { Size } from "../../render/layout/geometry";
import type { Picture } from "../../render/svg/document";

const SHARP_SCALE = 2;
/** What the desktop browsers can all hold. A phone may refuse less. */
const CANVAS = { side: 16_384, area: 100_000_000 };

function tooLarge({ width, height }: Size): Error {
  return new Error(
    `At ${width} × ${height} pixels, the graph is too large for a PNG. Export it as SVG, which has no limit.`,
  );
}

/** Twice the size, to stay sharp on a slide, or as near to that as a canvas allows. */
export function pngScale(size: Size): number {
  const { width, height } = size;
  const most = Math.min(
    CANVAS.side / Math.max(width, height),
    Math.sqrt(CANVAS.area / (width * height)),
  );
  if (most < 1) throw tooLarge(size);
  return Math.min(SHARP_SCALE, most);
}

async function imageOf(svg: string): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  try {
    await image.decode();
    return image;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

export async function renderPng(picture: Picture): Promise<Blob> {
  const scale = pngScale(picture);
  const image = await imageOf(picture.text);
  const canvas = document.createElement("canvas");
  canvas.width = Math.floor(picture.width * scale);
  canvas.height = Math.floor(picture.height * scale);
  const context = canvas.getContext("2d");
  if (!context) throw tooLarge(picture);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
  if (!png) throw tooLarge(picture);
  return png;
}
