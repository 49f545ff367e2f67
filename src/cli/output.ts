import { once } from "node:events";

/** What a command prints: whole, or in pieces that are made as they are written. */
export type Output = string | Iterable<string>;

export async function print(output: Output): Promise<void> {
  for (const chunk of typeof output === "string" ? [output] : output) {
    if (process.stdout.write(chunk)) continue;
    try {
      await once(process.stdout, "drain");
    } catch {
      // The stream's own listener has dealt with the error.
      return;
    }
  }
}
