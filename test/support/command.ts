import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { inject } from "vitest";

export interface CommandResult {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
}

async function sharedBuild(): Promise<string> {
  const folder = inject("commandBuild");
  if (existsSync(folder)) return folder;
  const { build } = await import("vite");
  const outDir = mkdtempSync(`${folder}-`);
  await build({ configFile: "vite.cli.config.ts", logLevel: "error", build: { outDir } });
  try {
    renameSync(outDir, folder);
  } catch (error) {
    // Another worker may have finished the same build first.
    if (!existsSync(folder)) throw error;
  }
  return folder;
}

/** The command line, built as for a release, in a temporary folder that it also runs in. */
export class BuiltCommand {
  readonly folder = mkdtempSync(join(tmpdir(), "mroscope-"));
  private readonly program = join(this.folder, "cli", "mroscope.js");
  /** Without the virtual environment, if any, in which the tests were started. */
  private readonly env = { ...process.env, VIRTUAL_ENV: "", CONDA_PREFIX: "", PYTHONPATH: "" };
  private readonly children: ChildProcessWithoutNullStreams[] = [];

  async build(): Promise<void> {
    this.write("package.json", JSON.stringify({ type: "module" }));
    cpSync(await sharedBuild(), dirname(this.program), { recursive: true });
    cpSync("public/library", join(this.folder, "app", "library"), { recursive: true });
  }

  write(path: string, content: string | Uint8Array): void {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), content);
  }

  writeAll(files: Record<string, string | Uint8Array>): void {
    for (const [path, content] of Object.entries(files)) this.write(path, content);
  }

  run(args: string[], input = "", { cwd = ".", env = {} }: RunOptions = {}): CommandResult {
    const { status, stdout, stderr } = spawnSync(process.execPath, [this.program, ...args], {
      cwd: join(this.folder, cwd),
      env: { ...this.env, ...env },
      encoding: "utf8",
      input,
      maxBuffer: Infinity,
    });
    return { status, stdout, stderr };
  }

  start(args: string[]): ChildProcessWithoutNullStreams {
    const child = spawn(process.execPath, [this.program, ...args], {
      cwd: this.folder,
      env: this.env,
    });
    this.children.push(child);
    return child;
  }

  dispose(): void {
    for (const child of this.children) child.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
