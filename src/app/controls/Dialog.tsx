import { useEffect, useRef, type ReactNode } from "react";
import "./Dialog.css";

interface Props {
  name: string;
  onClose: () => void;
  children: ReactNode;
}

/** Modal for as long as it is rendered. Escape and a click outside close it. */
export function Dialog({ name, onClose, children }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      className="dialog"
      aria-label={name}
      ref={dialog}
      onClose={onClose}
      onClick={({ target, currentTarget }) => target === currentTarget && currentTarget.close()}
    >
      {children}
    </dialog>
  );
}
