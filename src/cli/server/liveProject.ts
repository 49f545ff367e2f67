import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { readRecording } from "../../api/recordings";
import type { ServedProject } from "../../core/model/files";
import { Project } from "../../core/project/project";
import {
  inputReader,
  projectName,
  type Input,
  type InputOptions,
  type InputReader,
} from "../../sources/disk/input";
import { FolderWatcher } from "../../sources/disk/watcher";
import { describeFault, reportEnvironment, reportProblems, warn } from "../errors";
import { DependencyRecorder } from "./dependencies";

function projectId(paths: readonly string[]): string {
  const locations = paths.map((path) => resolve(path)).sort();
  return createHash("sha256").update(locations.join("\0")).digest("hex").slice(0, 16);
}

/** The PATHs of `serve`, kept up with the disk. */
export class LiveProject {
  private readonly project = new Project(readRecording);
  private recorder: DependencyRecorder | null = null;
  private readonly watcher = new FolderWatcher(() => this.refresh(), warn);
  private readonly listeners = new Set<() => void>();
  private input: Input;
  private latest: Promise<unknown> = Promise.resolve();
  private served: Promise<ServedProject> | null = null;

  private constructor(
    private readonly options: InputOptions,
    private readonly readInput: InputReader,
  ) {
    this.input = this.readAndWatch();
    reportProblems(this.input);
    reportEnvironment(this.input);
  }

  static async open(options: InputOptions): Promise<LiveProject> {
    return new LiveProject(options, await inputReader(options));
  }

  current(): Promise<ServedProject> {
    // The project takes one question at a time.
    this.served ??= this.latest.then(() => this.describe(this.input));
    this.latest = this.served;
    return this.served;
  }

  /** Returns the function that ends the subscription. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private readAndWatch(): Input {
    this.watcher.clear();
    return this.readInput((folder, entry) => this.watcher.add(folder, entry));
  }

  private refresh(): void {
    const { files, problems } = this.input;
    try {
      this.input = this.readAndWatch();
    } catch (error) {
      // The page keeps the last files that could be read, and says why they are stale.
      const problem = { path: projectName(this.options.paths), message: describeFault(error) };
      this.input = { ...this.input, problems: [problem] };
    }
    if (isDeepStrictEqual([files, problems], [this.input.files, this.input.problems])) return;
    this.served = null;
    for (const listener of this.listeners) listener();
  }

  private async describe({
    files,
    problems,
    searchPath,
    dependencies,
  }: Input): Promise<ServedProject> {
    const { paths, python } = this.options;
    const recorder = this.recorder?.holdsFor(searchPath)
      ? this.recorder
      : new DependencyRecorder(searchPath);
    this.recorder = recorder;
    try {
      if (searchPath.length > 0) {
        this.project.load({ files, dependencies, python }, recorder.folders);
        await this.project.illustrated();
      }
    } catch (error) {
      // The files are still served, so that the user can see and mend the cause.
      warn(describeFault(error));
    }
    return {
      name: projectName(paths),
      id: projectId(paths),
      python,
      files,
      problems,
      dependencies: [...recorder.dependencies, ...dependencies],
    };
  }
}
