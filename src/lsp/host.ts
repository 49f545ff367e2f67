import type { InputOptions } from "../sources/disk/input";

/** What the command line lends to the server. */
export interface Host {
  describeFault: (error: unknown) => string;
  /** Returns the app's address. */
  serveApp: (options: InputOptions) => Promise<string>;
  openBrowser: (url: string) => void;
}
