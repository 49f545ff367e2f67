import { X } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { Button, IconButton } from "../controls/Button";
import { Notice } from "../controls/Notice";
import { dismissMessage, useMessage, type Message } from "./messages";
import "./Toast.css";

const SHOWN_MS = 8000;

function MessageView({ message }: { message: Message }): ReactNode {
  const { tone, title, details = [], progress, action } = message;
  const [held, setHeld] = useState(false);
  useEffect(() => {
    if (message.tone !== "fine" || held) return undefined;
    const timer = setTimeout(() => dismissMessage(message), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [message, held]);

  const act = (): void => {
    dismissMessage(message);
    action?.perform();
  };
  const actions = (
    <>
      {action && <Button onClick={act}>{action.label}</Button>}
      <IconButton icon={X} label="Dismiss" onClick={() => dismissMessage(message)} />
    </>
  );
  return (
    <div
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
      onBlur={() => setHeld(false)}
    >
      <Notice tone={tone} title={title} actions={actions}>
        {details.map((detail) => (
          <p key={detail}>{detail}</p>
        ))}
        {progress !== undefined && <progress aria-label="Progress" value={progress} />}
      </Notice>
    </div>
  );
}

/** Shows what `showMessage` is given. */
export function Toast(): ReactNode {
  const message = useMessage((state) => state.message);
  return (
    <div className="toast" aria-live="polite">
      {message && <MessageView message={message} />}
    </div>
  );
}
