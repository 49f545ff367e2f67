import type { ReactNode } from "react";
import { ExamplesMenu } from "../../examples/ExamplesMenu";
import { ExportMenu } from "../../export/ExportMenu";
import { OpenMenu } from "../../files/opening/OpenMenu";
import { FindButton } from "../../find/FindButton";
import { RunButtons } from "../../run/RunButtons";
import { HistoryMenu } from "../../saving/HistoryMenu";
import { ShareButton } from "../../sharing/ShareButton";
import { Logo } from "../Logo";
import { NewButton } from "./NewButton";
import { PythonSwitch } from "./PythonSwitch";
import { ThemeButton } from "./ThemeButton";
import "./Header.css";

/** `children` are the controls for the layout, at the far end. */
export function Header({ children }: { children: ReactNode }): ReactNode {
  return (
    <header className="header">
      <h1>
        <Logo size={22} />
        mroscope
      </h1>
      <NewButton />
      <ExamplesMenu />
      <OpenMenu />
      <HistoryMenu />
      <PythonSwitch />
      <RunButtons />
      <div className="header-end">
        <FindButton />
        <ShareButton />
        <ExportMenu />
        <ThemeButton />
        {children}
      </div>
    </header>
  );
}
