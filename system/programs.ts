import { spawn, type ChildProcess, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

const FOLDERS = [...(process.env.PATH ?? "").split(delimiter), resolve(".tools/bin")];

/** The path of the first of `names` that is installed. */
export function findProgram(...names: string[]): string {
  const paths = names.flatMap((name) => FOLDERS.map((folder) => join(folder, name)));
  const path = paths.find((candidate) => existsSync(candidate));
  if (!path) throw new Error(`${names.join(" or ")} is not installed. Run system/install.sh.`);
  return path;
}

/** The programs that a test keeps running, to be ended together. */
export class Programs {
  private readonly running: ChildProcess[] = [];

  start(path: string, args: string[], options: SpawnOptions = {}): ChildProcess {
    // In a group of its own, it can be ended with all that it has started.
    const child = spawn(path, args, { stdio: "ignore", ...options, detached: true });
    this.running.push(child);
    return child;
  }

  /** Starts a program, and waits until it prints `pattern`. Returns the match. */
  startUntil(path: string, args: string[], pattern: RegExp): Promise<string> {
    const child = this.start(path, args, { stdio: "pipe" });
    let printed = "";
    let errors = "";
    return new Promise((found, failed) => {
      child.stderr?.on("data", (chunk: Buffer) => (errors += chunk.toString()));
      child.stdout?.on("data", (chunk: Buffer) => {
        const match = pattern.exec((printed += chunk.toString()));
        if (match) found(match[0]);
      });
      child.on("close", () => failed(new Error(`${path} ended early: ${errors}`)));
    });
  }

  async stop(): Promise<void> {
    for (const child of this.running.splice(0).reverse()) {
      if (!child.pid || child.exitCode !== null || child.signalCode !== null) continue;
      process.kill(-child.pid);
      await once(child, "exit");
    }
  }
}

/** An interpreter with Django and REST framework, which `install.sh` makes. */
export const PYTHON =
  process.env.SYSTEM_PYTHON ?? join(import.meta.dirname, "..", ".tools", "python", "bin", "python");
