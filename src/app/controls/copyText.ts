/** Call it during the click, as Safari allows no later write. The text may still be on its way. */
export async function copyText(text: Promise<string | Blob>): Promise<void> {
  const type = "text/plain";
  const blob = text.then((content) => new Blob([content], { type }));
  await Promise.all([blob, write(type, blob)]);
}

// A page that is not served securely has no clipboard at all, which `async` makes a rejection.
async function write(type: string, blob: Promise<Blob>): Promise<void> {
  await navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
}
