import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build } from "vite";

export interface CommandResult {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** The command line, built as for a release, in a temporary folder that it also runs in. */
export class BuiltCommand {
  readonly folder = mkdtempSync(join(tmpdir(), "mroscope-"));
  private readonly program = join(this.folder, "cli", "mroscope.js");
  private readonly children: ChildProcessWithoutNullStreams[] = [];

  async build(): Promise<void> {
    this.write("package.json", JSON.stringify({ type: "module" }));
    const outDir = dirname(this.program);
    await build({ configFile: "vite.cli.config.ts", logLevel: "error", build: { outDir } });
  }

  write(path: string, content: string | Uint8Array): void {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), content);
  }

  run(args: string[], input = ""): CommandResult {
    const { status, stdout, stderr } = spawnSync(process.execPath, [this.program, ...args], {
      cwd: this.folder,
      encoding: "utf8",
      input,
      maxBuffer: Infinity,
    });
    return { status, stdout, stderr };
  }

  start(args: string[]): ChildProcessWithoutNullStreams {
    const child = spawn(process.execPath, [this.program, ...args], { cwd: this.folder });
    this.children.push(child);
    return child;
  }

  dispose(): void {
    for (const child of this.children) child.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
