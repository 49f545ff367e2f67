import { CircleCheck, CircleHelp, CircleX, Hourglass } from "lucide-react";
import type { ReactNode } from "react";
import "./Notice.css";

const ICONS = { fine: CircleCheck, busy: Hourglass, doubt: CircleHelp, error: CircleX };

interface Props {
  tone: keyof typeof ICONS;
  title: string;
  /** Buttons, at the far end. */
  actions?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone, title, actions, children }: Props): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className="notice" data-tone={tone}>
      <Icon size={15} aria-hidden />
      <div>
        <b>{title}</b> {children}
      </div>
      {actions && <div className="notice-actions">{actions}</div>}
    </div>
  );
}
