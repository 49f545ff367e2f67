import { Download, FileCode, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Menu, type MenuItem } from "../controls/Menu";
import { downloadWorkspace } from "./downloadWorkspace";
import { earlierWork, offerToDeleteEarlierWork, openRecord, reportUnreadable } from "./history";

const WHEN: Intl.DateTimeFormatOptions = {
  month: "short",
  day: "numeric",
  hour: "numeric",
  minute: "2-digit",
};

function items(): MenuItem[] {
  const earlier = earlierWork().map((record, index) => ({
    label: record.title,
    icon: FileCode,
    hint: new Date(record.savedAt).toLocaleString(undefined, WHEN),
    heading: index === 0 ? "Earlier work" : undefined,
    onChoose: () => void openRecord(record).catch(reportUnreadable),
  }));
  const remove = {
    label: "Delete earlier work…",
    icon: Trash2,
    onChoose: offerToDeleteEarlierWork,
  };
  return [
    { label: "Download this workspace", icon: Download, onChoose: downloadWorkspace },
    ...earlier,
    ...(earlier.length > 0 ? [remove] : []),
  ];
}

export function HistoryMenu(): ReactNode {
  return (
    <Menu label="History" items={items} footer="Your work is saved in this browser as you type." />
  );
}
