import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import "./Button.css";

type ButtonProps = Omit<ComponentProps<"button">, "className" | "type">;

export function Button(props: ButtonProps): ReactNode {
  return <button type="button" className="button" {...props} />;
}

interface IconButtonProps extends ButtonProps {
  icon: LucideIcon;
  label: string;
}

export function IconButton({ icon: Icon, label, ...rest }: IconButtonProps): ReactNode {
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} {...rest}>
      <Icon size={16} aria-hidden />
    </button>
  );
}
