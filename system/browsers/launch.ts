import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { findProgram, type Programs } from "../programs";
import { Session } from "./webDriver";

const [WIDTH, HEIGHT] = [1440, 900];

/** WebKit's driver cannot choose a port and tell it. */
async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function webKit(programs: Programs): Promise<Session> {
  const screen = ["-displayfd", "1", "-screen", "0", `${WIDTH}x${HEIGHT}x24`];
  const display = await programs.startUntil(findProgram("Xvfb"), screen, /\d+(?=\n)/);
  const port = await freePort();
  programs.start(findProgram("WebKitWebDriver"), [`--port=${port}`], {
    // With no graphics card, compositing is slow.
    env: { ...process.env, DISPLAY: `:${display}`, WEBKIT_DISABLE_COMPOSITING_MODE: "1" },
  });
  return Session.open(`http://127.0.0.1:${port}`, {
    "webkitgtk:browserOptions": { args: ["--automation", `--geometry=${WIDTH}x${HEIGHT}`] },
  });
}

async function firefox(programs: Programs): Promise<Session> {
  const args = ["--port=0", "--websocket-port=0"];
  const host = await programs.startUntil(findProgram("geckodriver"), args, /127\.0\.0\.1:\d+/);
  return Session.open(`http://${host}`, {
    "moz:firefoxOptions": {
      binary: findProgram("firefox-esr", "firefox"),
      args: ["-headless", `--width=${WIDTH}`, `--height=${HEIGHT}`],
    },
  });
}

export const BROWSERS = [
  { name: "WebKit", launch: webKit },
  { name: "Firefox", launch: firefox },
];
