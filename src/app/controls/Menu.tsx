import { ChevronDown, type LucideIcon } from "lucide-react";
import { Fragment, useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { Button } from "./Button";
import { keepInWindow } from "./keepInWindow";
import { moveFocus } from "./moveFocus";
import "./Menu.css";

export interface MenuItem {
  label: string;
  icon?: LucideIcon;
  hint?: string;
  /** A second line, under the label. */
  detail?: string;
  /** The title of the group that starts with this item. */
  heading?: string;
  onChoose: () => void;
}

interface Props {
  label: string;
  /** A function is asked only while the menu is open. */
  items: readonly MenuItem[] | (() => readonly MenuItem[]);
  /** A line of help under the items. */
  footer?: string;
}

export function Menu({ label, items, footer }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const trigger = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (open) list.current?.querySelector("button")?.focus();
  }, [open]);

  const close = (): void => {
    setOpen(false);
    trigger.current?.focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Escape" && open) {
      event.preventDefault();
      close();
    } else if (open) moveFocus(event, "menuitem", "vertical");
    else if (event.key === "ArrowDown") setOpen(true);
  };
  return (
    <div
      className="menu"
      onKeyDown={onKeyDown}
      onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || setOpen(false)}
      // Safari gives no focus to a pressed button, so the menu would close before the click.
      onMouseDown={(event) => open && event.preventDefault()}
    >
      <Button
        ref={trigger}
        aria-haspopup="menu"
        aria-expanded={open}
        onClick={() => (open ? close() : setOpen(true))}
      >
        {label}
        <ChevronDown size={14} aria-hidden />
      </Button>
      {open && (
        <div className="menu-popup" ref={keepInWindow}>
          <div role="menu" aria-label={label} ref={list}>
            {(typeof items === "function" ? items() : items).map(
              ({ label: name, icon: Icon, hint, detail, heading, onChoose }, index) => (
                <Fragment key={index}>
                  {heading && (
                    <div className="menu-heading" aria-hidden>
                      {heading}
                    </div>
                  )}
                  <button
                    type="button"
                    role="menuitem"
                    tabIndex={-1}
                    onClick={() => {
                      close();
                      onChoose();
                    }}
                  >
                    {Icon && <Icon size={15} aria-hidden />}
                    <span>
                      {name}
                      {detail && <small className="menu-detail"> {detail}</small>}
                    </span>{" "}
                    {hint && <small>{hint}</small>}
                  </button>
                </Fragment>
              ),
            )}
          </div>
          {footer && <p>{footer}</p>}
        </div>
      )}
    </div>
  );
}
