/** Safari reads the content only after its own prompt has been answered. */
const KEEP_MS = 60_000;

/** Hands content to the browser, to be saved as a file. */
export function download(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
