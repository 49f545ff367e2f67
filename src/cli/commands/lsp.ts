import { startServer } from "../../lsp/server";
import { describeFault } from "../errors";
import { openBrowser } from "../server/openBrowser";

export function lsp(appFolder: string): string {
  startServer({
    describeFault,
    openBrowser,
    serveApp: async (options) => {
      const { serve } = await import("./serve");
      return serve({ ...options, name: "serve", port: 0, open: false }, appFolder);
    },
  });
  // Standard output belongs to the protocol.
  return "";
}
