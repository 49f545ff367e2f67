import type { ReactNode } from "react";
import { OpenMenu } from "../files/OpenMenu";
import { RunButtons } from "../run/RunButtons";
import { Logo } from "./Logo";
import { PythonSwitch } from "./PythonSwitch";
import "./Header.css";

/** `children` are the controls for the layout, at the far end. */
export function Header({ children }: { children: ReactNode }): ReactNode {
  return (
    <header className="header">
      <h1>
        <Logo size={22} />
        mroscope
      </h1>
      <div className="header-start">
        <OpenMenu />
        <PythonSwitch />
        <RunButtons />
      </div>
      <div className="header-end">{children}</div>
    </header>
  );
}
