import type { ReactNode } from "react";
import { Logo } from "./Logo";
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
        <p className="quiet">See how Python classes inherit</p>
      </div>
      <div className="header-end">{children}</div>
    </header>
  );
}
