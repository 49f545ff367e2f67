import { Copy, Download } from "lucide-react";
import type { FlowLine } from "../../render/flow/lines";
import type { FlowOutline } from "../../render/flow/outline";
import type { MenuItem } from "../controls/Menu";
import { copyContent, saveContent } from "../export/actions";
import { FORMATS, type Format } from "../export/formats";

const OFFERED: readonly Format[] = ["svg", "png", "mermaid"];

/** Each export holds the rows that are unfolded. */
export function flowExports(
  stem: string,
  outline: FlowOutline,
  lines: readonly FlowLine[],
): MenuItem[] {
  async function contentOf(format: Format): Promise<BlobPart> {
    if (format === "mermaid")
      return (await import("../../render/flow/sequence")).flowSequence(outline, lines);
    const picture = (await import("../../render/flow/picture")).flowPicture(outline, lines);
    return format === "png" ? (await import("../export/png")).renderPng(picture) : picture.text;
  }
  const flow = { make: contentOf, howToNarrow: "Fold some of its calls, or export SVG." };
  const formats = FORMATS.filter(({ format }) => OFFERED.includes(format));
  return [
    ...formats.map((entry) => ({
      label: entry.name,
      icon: Download,
      hint: `.${entry.extension}`,
      onChoose: () => void saveContent(entry, stem, flow),
    })),
    ...formats
      .filter(({ format }) => format === "mermaid")
      .map((entry) => ({
        label: `Copy ${entry.name}`,
        icon: Copy,
        onChoose: () => void copyContent(entry, flow),
      })),
  ];
}
