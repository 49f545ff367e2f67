// Browsers let no test at the clipboard, so these go through a text field and the keyboard.
import type { Session } from "./webDriver";

async function pressInField(session: Session, text: string, key: string): Promise<string> {
  await session.evaluate(
    `const field = Object.assign(document.createElement("textarea"), { id: "clipboard" });
    field.value = arguments[0];
    field.style.cssText = "position: fixed; top: 0";
    document.body.append(field);
    field.focus();
    field.select();`,
    text,
  );
  await session.pressWithControl(key);
  return session.evaluate(
    `const field = document.getElementById("clipboard");
    field.remove();
    return field.value;`,
  );
}

export function readClipboard(session: Session): Promise<string> {
  return pressInField(session, "", "v");
}

export async function writeClipboard(session: Session, text: string): Promise<void> {
  await pressInField(session, text, "c");
}
