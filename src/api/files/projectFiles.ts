import type { Analysis } from "../../core/model/analysis";
import type { Diagnostic } from "../../core/model/diagnostics";
import { InputError } from "../../core/model/errors";
import { cannotRead, type ProjectFile, type ReadProblem } from "../../core/model/files";
import type { PythonVersion, SearchFolder } from "../../core/model/source";
import { DiskFolder } from "../../sources/disk/files";
import type { Input } from "../../sources/disk/input";
import { toldByPath } from "../../sources/disk/merge";
import { packageContext } from "../../sources/disk/packageContext";
import { NOT_ON_DISK, type PathContents } from "../../sources/disk/readPath";
import { onOriginalLines, withRepairs } from "./originalLines";
import { readText } from "./texts";
import { underPaths } from "./underPaths";

type Home = Pick<PathContents, "prefix" | "root" | "isAlone" | "locate">;

/**
 * A project's files as they are after its edits. A file's `name` is what reports call it, and its
 * `path` is the engine's, which starts at the outermost package.
 */
export class ProjectFiles {
  problems: ReadProblem[];
  searchPath: readonly DiskFolder[];
  private readonly files: Map<string, ProjectFile>;
  private readonly names: Map<string, string>;
  private readonly openPaths: ReadonlyMap<string, string>;
  /** The PATH that each first part of a name belongs to. */
  private readonly homes = new Map<string, Home>();

  constructor(
    { files, problems, shownPaths, openPaths, parts, searchPath }: Input,
    private readonly python: PythonVersion,
  ) {
    this.problems = problems;
    this.searchPath = searchPath;
    this.files = new Map(files.map((file) => [file.path, onOriginalLines(file)]));
    this.names = new Map(shownPaths);
    this.openPaths = openPaths;
    for (const { files: own, prefix, root, isAlone, locate } of parts) {
      const home = { prefix, root, isAlone, locate };
      for (const { path } of own) {
        const name = shownPaths.get(path);
        if (name === path.slice(prefix.length)) this.homes.set(firstPart(name), home);
      }
    }
  }

  all(): ProjectFile[] {
    return [...this.files.values()];
  }

  named(name: string): ProjectFile {
    const file = this.files.get(this.pathOf(name));
    if (file && this.names.has(file.path)) return file;
    const problem = this.problems.find(({ path }) => path === name);
    if (problem) throw new InputError(problem.message);
    const [example] = this.names.values();
    const hint = example ? ` Its files have names such as ${example}.` : "";
    throw new InputError(`The project has no file named ${name}.${hint}`);
  }

  /** By the engine's path. A module from outside is that of the first folder that has it. */
  textOf(path: string, isInProject: boolean): string | null {
    if (isInProject) return this.files.get(path)?.text ?? null;
    return this.searchPath.reduce<string | null>((text, folder) => text ?? folder.read(path), null);
  }

  async write(name: string, text: string): Promise<void> {
    const { root, prefix, isAlone } = this.homeOf(name);
    const path = this.pathOf(name);
    const source = await readText(path, text, { python: this.python, isAlone });
    if ("reason" in source) throw new InputError(cannotRead(name, source.reason).message);
    const file = onOriginalLines({ path, ...source });
    this.files.set(path, file);
    this.names.set(path, name);
    this.forgetProblem(name);
    if (!root || !prefix) return;
    for (const imported of packageContext([file], this.unreadIn(root))) {
      this.files.set(imported.path, imported);
    }
  }

  delete(name: string): void {
    if (this.forgetProblem(name)) return;
    const { path } = this.named(name);
    this.files.delete(path);
    this.names.delete(path);
    // The file is still on disk, where an import must not find it.
    const { root } = this.homeOf(name);
    this.searchPath = this.searchPath.map((folder) =>
      folder.root === root ? folder.without(path) : folder,
    );
  }

  /** The engine's answer in the names and lines of reports, with notes on the repairs of `noted`, or else on all the files. */
  restate(analysis: Analysis, noted?: readonly ProjectFile[]): Analysis {
    const restated = underPaths(withRepairs(analysis, noted ?? this.all()), this.names);
    if (noted || this.problems.length === 0) return this.located(restated);
    const unread = this.problems.map((one) => unreadableFile(toldByPath(one, this.openPaths)));
    return this.located({ ...restated, diagnostics: [...unread, ...restated.diagnostics] });
  }

  private located(analysis: Analysis): Analysis {
    const diagnostics = analysis.diagnostics.map((one) => ({
      ...one,
      path: this.openPaths.get(one.file) ?? this.homeOf(one.file).locate?.(one.file),
    }));
    return { ...analysis, diagnostics };
  }

  private pathOf(name: string): string {
    for (const [path, shown] of this.names) if (shown === name) return path;
    return this.homeOf(name).prefix + name;
  }

  /** A name that is under no PATH lies beside the first. */
  private homeOf(name: string): Home {
    const first: Home = this.homes.values().next().value ?? NOT_ON_DISK;
    return (
      this.homes.get(firstPart(name)) ?? {
        prefix: first.prefix,
        root: first.root,
        locate: first.locate,
      }
    );
  }

  /** Returns whether there was one. */
  private forgetProblem(name: string): boolean {
    const before = this.problems.length;
    this.problems = this.problems.filter(({ path }) => path !== name);
    return this.problems.length < before;
  }

  /** The disk, without the files that the project already holds. */
  private unreadIn(root: string): SearchFolder {
    const disk = this.searchPath.find((folder) => folder.root === root) ?? new DiskFolder(root);
    return {
      list: (folder) => disk.list(folder),
      read: (path) => (this.files.has(path) ? null : disk.read(path)),
    };
  }
}

/** Its classes were not checked, which must not pass for a clean result. */
function unreadableFile({ path, message }: ReadProblem): Diagnostic {
  const start = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  return { code: "unreadable-file", severity: "warning", message, file: path, ...start };
}

function firstPart(name: string): string {
  return name.split("/", 1)[0] ?? name;
}
