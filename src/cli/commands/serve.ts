import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { join } from "node:path";
import { errorCode, errorMessage, InputError } from "../../core/model/errors";
import type { ServeCommand } from "../arguments";
import { LiveProject } from "../server/liveProject";
import { openBrowser } from "../server/openBrowser";
import { siteHandler } from "../server/site";

const LOOPBACK = "127.0.0.1";

/** Starts serving the built app in `appFolder`, and returns its URL. */
export async function serve(command: ServeCommand, appFolder: string): Promise<string> {
  if (!existsSync(join(appFolder, "index.html"))) {
    throw new InputError(`The app is missing from ${appFolder}. Build it with: npm run build`);
  }
  const project = command.paths.length > 0 ? await LiveProject.open(command) : null;
  const port = await listen(createServer(siteHandler(appFolder, project)), command.port);
  const url = `http://${LOOPBACK}:${port}/`;
  if (command.open) openBrowser(url);
  return url;
}

/** Returns the port in use, which the system picks if `port` is 0. */
async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    throw new InputError(
      errorCode(error) === "EADDRINUSE"
        ? `Port ${port} is in use, perhaps by mroscope itself. Choose another with --port.`
        : `Cannot listen on port ${port}: ${errorMessage(error)}.`,
    );
  }
  const address = server.address();
  return typeof address === "object" && address ? address.port : port;
}
