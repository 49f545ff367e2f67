import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { readRecording } from "../../api/recordings";
import type { Diagnostic } from "../../core/model/diagnostics";
import type { Pause } from "../../core/model/pause";
import { Project } from "../../core/project/project";
import { excluder } from "../../sources/disk/exclude";
import { statOf } from "../../sources/disk/files";
import { inputReader, type Input, type InputOptions } from "../../sources/disk/input";
import type { FolderListener } from "../../sources/disk/readPath";
import { isPassedOver, isPython } from "../../sources/paths";
import { OutsideFolder } from "./outside";
import { locationOf, pathInside, withoutLinks } from "./uris";

/** The editor's text of each open document, by its URI. */
export type OpenTexts = ReadonlyMap<string, string>;

const UNTITLED = "untitled.py";

/** One project: its files on disk, with the editor's texts over them. Paths are the engine's. */
export class Workspace {
  readonly project = new Project(readRecording);
  private input: Input | null = null;
  private searchPath: readonly OutsideFolder[] = [];
  private watch: (folder: string) => void = () => {};
  /** The path of each file on disk, by its location. */
  private paths = new Map<string, string>();
  private texts = new Map<string, string>();
  /** The editor's own spelling of each open file's URI. */
  private uris = new Map<string, string>();
  private loaded: OpenTexts | null = null;
  private readonly findings = new Map<string, Diagnostic[]>();

  /** `loneUri` is for a project that is one document. */
  constructor(
    readonly options: InputOptions,
    private readonly loneUri?: string,
  ) {}

  async readDisk(onFolder: FolderListener): Promise<void> {
    const input = (await inputReader(this.options))(onFolder);
    const watched = new Set<string>();
    this.watch = (folder) => {
      if (watched.size < watched.add(folder).size) onFolder(folder);
    };
    for (const { foldersRead } of this.searchPath) foldersRead.forEach(this.watch);
    // A lone file may get new neighbours.
    if (this.loneUri) for (const path of this.options.paths) this.watch(dirname(path));
    this.paths = new Map(
      input.parts.flatMap(({ root, files }) =>
        root === null ? [] : files.map(({ path }) => [join(root, path), path] as const),
      ),
    );
    [this.input, this.loaded] = [input, null];
  }

  /** Null if the document is not one of this project's. */
  pathOf(uri: string): string | null {
    const location = locationOf(uri);
    const known = location && (this.paths.get(location) ?? this.paths.get(withoutLinks(location)));
    if (known) return known;
    if (uri === this.loneUri) return location && isPython(location) ? basename(location) : UNTITLED;
    return location && !this.loneUri ? this.pathOfUnsaved(location) : null;
  }

  load(open: OpenTexts): void {
    if (!this.input || open === this.loaded) return;
    const { files, dependencies } = this.input;
    this.texts = new Map(files.map(({ path, text }) => [path, text]));
    this.uris = new Map();
    for (const [uri, text] of open) {
      const path = this.pathOf(uri);
      if (path === null) continue;
      this.texts.set(path, text);
      this.uris.set(path, uri);
    }
    this.findings.clear();
    this.updateSearchPath(this.input, open);
    this.project.load(
      {
        files: [...this.texts].map(([path, text]) => ({ path, text })),
        dependencies,
        python: this.options.python,
      },
      this.searchPath,
    );
    this.loaded = open;
  }

  async diagnosticsOf(path: string, pause: Pause): Promise<Diagnostic[]> {
    const found =
      this.findings.get(path) ?? (await this.project.diagnosticsOf(path, pause)).diagnostics;
    this.findings.set(path, found);
    return found;
  }

  textOf(path: string): string {
    return this.texts.get(path) ?? "";
  }

  uriOf(path: string): string | null {
    const open = this.uris.get(path);
    if (open) return open;
    const location =
      [...this.paths].find(([, own]) => own === path)?.[0] ??
      this.input?.parts
        .map(({ root }) => root && join(root, path))
        .find((one) => one && statOf(one));
    return location ? pathToFileURL(location).href : null;
  }

  /** A module of the search path. */
  outside(path: string): { uri: string; text: string } | null {
    for (const folder of this.searchPath) {
      const text = folder.read(path);
      if (text !== null) return { uri: pathToFileURL(folder.locate(path)).href, text };
    }
    return null;
  }

  /** New folders make the engine start again, so the old ones stay while they hold what it read. */
  private updateSearchPath({ searchPath }: Input, open: OpenTexts): void {
    const unsaved = new Map([...open].map(([uri, text]) => [locationOf(uri) ?? uri, text]));
    const holds =
      searchPath.length === this.searchPath.length &&
      searchPath.every((disk, index) => this.searchPath[index]?.update(disk, unsaved));
    if (holds) return;
    this.searchPath = searchPath.map(
      (disk) => new OutsideFolder(disk, unsaved, (folder) => this.watch(folder)),
    );
  }

  /** The path that a file would have if it were saved. */
  private pathOfUnsaved(location: string): string | null {
    if (!isPython(location) || statOf(location)) return null;
    for (const [index, folder] of this.options.paths.entries()) {
      const inner = pathInside(folder, location);
      if (inner === null || inner.split("/").some(isPassedOver)) continue;
      if (excluder(this.options.excluded, folder)(inner)) continue;
      return pathInside(this.input?.parts[index]?.root ?? dirname(folder), location);
    }
    return null;
  }
}
