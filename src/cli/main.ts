#!/usr/bin/env node
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { version } from "../../package.json";
import { errorCode, errorMessage } from "../core/model/errors";
import { guardMemory } from "../core/model/memory";
import { parseCommand, type Command } from "./arguments";
import { describeFault, FAILED, warn } from "./errors";
import { HELP } from "./help";
import { print, type Output } from "./output";
import { checkMemory } from "./progress";

// The build puts this program in dist/cli, and the app in dist/app.
const APP_FOLDER = join(import.meta.dirname, "..", "app");

/** Returns what to print. Each command's code is loaded on demand, to start sooner. */
async function run(command: Command): Promise<Output> {
  // In a run of seconds, inlining costs the compiler more time than it saves.
  if (command.name !== "lsp") setFlagsFromString("--no-turbo-inlining");
  // A server outlives much garbage, which would pass for a full heap.
  if (command.name !== "serve" && command.name !== "lsp") guardMemory(checkMemory);
  switch (command.name) {
    case "help":
      return HELP;
    case "version":
      return `${version}\n`;
    case "show":
      return (await import("./commands/show")).show(command);
    case "check":
      return (await import("./commands/check")).check(command);
    case "diff":
      return (await import("./commands/diff")).diff(command);
    case "record":
      return (await import("./commands/record")).record(command);
    case "lsp":
      return (await import("./commands/lsp")).lsp(APP_FOLDER);
    case "serve": {
      const { serve } = await import("./commands/serve");
      return `mroscope is at ${await serve(command, APP_FOLDER)} (Ctrl+C stops it)\n`;
    }
  }
}

function fail(message: string): void {
  warn(message);
  process.exitCode = FAILED;
}

process.stdout.on("error", (error) => {
  // A reader such as `head` may close the pipe when it has seen enough.
  if (errorCode(error) !== "EPIPE") fail(`Cannot write the output: ${errorMessage(error)}.`);
});

try {
  await print(await run(await parseCommand(process.argv.slice(2))));
} catch (error) {
  fail(describeFault(error));
}
