import { CircleCheck, CircleHelp, CircleX } from "lucide-react";
import type { ReactNode } from "react";
import "./Notice.css";

const ICONS = { fine: CircleCheck, doubt: CircleHelp, error: CircleX };

interface Props {
  tone: keyof typeof ICONS;
  title: string;
  children: ReactNode;
}

export function Notice({ tone, title, children }: Props): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className="notice" data-tone={tone}>
      <Icon size={15} aria-hidden />
      <div>
        <b>{title}</b> {children}
      </div>
    </div>
  );
}
