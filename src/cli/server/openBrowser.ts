import { spawn } from "node:child_process";

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer" };

export function openBrowser(url: string): void {
  const opener = OPENERS[process.platform] ?? "xdg-open";
  const child = spawn(opener, [url], { detached: true, stdio: "ignore" });
  child.on("error", () => console.error("No browser could be started. Open the address yourself."));
  child.unref();
}
