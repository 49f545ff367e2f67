import { Download, FileCode, GitCompare, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Menu, type MenuItem } from "../controls/Menu";
import { showDrawer } from "../view/actions";
import { useSaveFault } from "./autosave";
import { downloadWorkspace } from "./downloadWorkspace";
import { earlierWork, offerToDeleteEarlierWork, openRecord, reportUnreadable } from "./history";
import { rowOf } from "./rows";

function items(): MenuItem[] {
  const earlier = earlierWork().map((record, index, all) => ({
    ...rowOf(record, all),
    icon: FileCode,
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
    { label: "Compare with…", icon: GitCompare, onChoose: () => showDrawer("changes") },
    ...earlier,
    ...(earlier.length > 0 ? [remove] : []),
  ];
}

export function HistoryMenu(): ReactNode {
  const fault = useSaveFault((state) => state.fault);
  const footer = fault
    ? "Your latest work is not saved."
    : "Your work is saved in this browser as you type.";
  return <Menu label="History" items={items} footer={footer} />;
}
