import type { ReactNode } from "react";
import { Menu } from "../controls/Menu";

export function ExportMenu(): ReactNode {
  return <Menu label="Export" items={[]} />;
}
