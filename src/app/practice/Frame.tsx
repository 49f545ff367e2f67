import { ArrowLeft } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../controls/Button";
import { ThemeButton } from "../shell/header/ThemeButton";
import { Logo } from "../shell/Logo";
import { Toast } from "../shell/Toast";
import "./Frame.css";

/** A reload, unlike a visit, leaves the tab the writer of its saved work. */
function leave(): void {
  history.pushState(null, "", location.pathname + location.search);
  location.reload();
}

interface Props {
  title: string;
  isEmbedded: boolean;
  tools?: ReactNode;
  children?: ReactNode;
}

export function Frame({ title, isEmbedded, tools, children }: Props): ReactNode {
  return (
    <div className="practice">
      <header className="practice-header">
        <h1>
          <Logo size={22} />
          <span>{title}</span>
        </h1>
        <div className="practice-tools">{tools}</div>
        {!isEmbedded && (
          <>
            <ThemeButton />
            <Button onClick={leave}>
              <ArrowLeft size={14} aria-hidden />
              Back to your code
            </Button>
          </>
        )}
      </header>
      {children}
      <Toast />
    </div>
  );
}
