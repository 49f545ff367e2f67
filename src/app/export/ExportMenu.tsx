import { Copy, Download } from "lucide-react";
import type { ReactNode } from "react";
import { Menu, type MenuItem } from "../controls/Menu";
import { copyExport, saveExport } from "./actions";
import { FORMATS } from "./formats";

const DOWNLOADS = FORMATS.map((entry, index): MenuItem => ({
  label: entry.name,
  icon: Download,
  hint: `.${entry.extension}`,
  heading: index === 0 ? "Download" : undefined,
  onChoose: () => void saveExport(entry),
}));

const COPIES = FORMATS.filter(({ type }) => !type.startsWith("image/")).map(
  (entry, index): MenuItem => ({
    label: `Copy ${entry.format === "tree" ? entry.name.toLowerCase() : entry.name}`,
    icon: Copy,
    heading: index === 0 ? "Clipboard" : undefined,
    onChoose: () => void copyExport(entry),
  }),
);

export function ExportMenu(): ReactNode {
  return <Menu label="Export" items={[...DOWNLOADS, ...COPIES]} />;
}
