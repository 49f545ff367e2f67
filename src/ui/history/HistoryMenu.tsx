import type { ReactNode } from "react";
import { Menu } from "../controls/Menu";

export function HistoryMenu(): ReactNode {
  return <Menu label="History" items={[]} />;
}
