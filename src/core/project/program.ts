import { classesToShow, type Catalog } from "../describe/catalog";
import { Descriptions } from "../describe/descriptions";
import { assignIds } from "../describe/ids";
import { Patches } from "../describe/patches";
import { Studies } from "../describe/studies";
import type { PluginShelf } from "../evaluator/extension/shelf";
import type { PyClass } from "../evaluator/heap/values";
import { withImports, type ModuleRecord } from "../evaluator/importing/evaluation";
import { amend } from "../evaluator/importing/reliance";
import type { spliceInto } from "../evaluator/importing/splices/apply";
import { Interpreter } from "../evaluator/interpreter";
import { mapWithPauses, NO_PAUSE, type Pause } from "../model/pause";
import type { PythonVersion } from "../model/source";
import { Finder, type ModuleFile } from "../modules/finder";
import { treeOf, type SourceTree } from "../modules/folders";
import { Importers } from "../modules/importers";
import { isSameLayout, layoutOf, type Layout } from "../modules/roots";
import { withCompiledModule } from "../modules/stubs";
import type { Recordings } from "../recorded/format";
import type { ParsedFile } from "../syntax/tree";
import type { ProjectText, ProjectTexts } from "./texts";

/** Following every instance would slow a large project down, for objects that nobody looks at. */
export const MOST_FILES_WITH_OBJECTS = 100;

export interface Environment {
  searchPath: readonly SourceTree[];
  /** Those of the compiled modules inside the project. */
  stubs: readonly ProjectText[];
  recordings: Recordings;
  plugins: PluginShelf;
  python: PythonVersion;
  /** No answer will show an attribute's signature or docstring, so none is worked out. */
  isTerse: boolean;
  /** Only a project whose objects are not followed needs it, so it is loaded for the first such. */
  spliceInto?: typeof spliceInto;
}

/** One list of files under one evaluator. It lasts through edits, until a module gets another name. */
export class Program {
  readonly vm: Interpreter;
  readonly descriptions: Descriptions;
  readonly studies: Studies;
  private readonly finder: Finder;
  private readonly layout: Layout;
  private readonly layOut: () => Layout;
  private readonly importers: Importers;
  private readonly amend: (record: ModuleRecord, now: ParsedFile) => boolean;
  /** These three last until an edit changes which classes there are. */
  private whole: Catalog | null = null;
  private lastAlone: { path: string; catalog: Catalog } | null = null;
  private readonly imported = new Map<ModuleFile, boolean>();

  constructor(
    readonly files: ProjectTexts,
    { searchPath, stubs, recordings, plugins, python, isTerse, spliceInto }: Environment,
  ) {
    const paths = files.all.map(({ path }) => path);
    const tree = treeOf(
      [...paths, ...stubs.flatMap(({ path }) => withCompiledModule(path))],
      (path) => (files.get(path) ?? stubs.find((stub) => stub.path === path))?.parsed ?? null,
    );
    this.layOut = () =>
      layoutOf(tree, [...files.all, ...stubs], (name) => recordings.shelfOf(name));
    this.layout = this.layOut();
    this.finder = new Finder(tree, this.layout, searchPath, recordings);
    this.importers = new Importers(this.finder);
    this.vm = new Interpreter({
      python,
      plugins,
      recordings,
      finder: this.finder,
      isSnippet: paths.length === 1 && !paths[0]?.includes("/"),
      followsObjects: paths.length <= MOST_FILES_WITH_OBJECTS,
    });
    this.amend = (record, now) => {
      if (spliceInto) return spliceInto(this.vm, record, now);
      return record.module.source !== null && amend(record.module.source, now);
    };
    const packages = new Set(paths.map((path) => this.moduleFile(path).name.split(".")[0]));
    const isOwn = (name: string): boolean => packages.has(name.split(".")[0]);
    const isAtHand = (name: string): boolean =>
      isOwn(name) || recordings.shelfOf(name) === "standard";
    this.descriptions = new Descriptions(this.vm, isTerse);
    this.studies = new Studies(this.vm, { isOwn, isAtHand });
  }

  moduleFile(path: string): ModuleFile {
    return this.finder.moduleFile({ tree: this.finder.project, path });
  }

  /** Forgets what rests on the edited files. False if the edits moved a module, so that all does. */
  absorb(edited: readonly string[]): boolean {
    if (edited.length === 0) return true;
    if (!isSameLayout(this.layout, this.layOut())) return false;
    const held = edited.filter((path) => this.vm.records.revise(this.moduleFile(path), this.amend));
    if (held.length === edited.length) return true;
    this.whole = this.lastAlone = null;
    this.imported.clear();
    return true;
  }

  /** The files that have yet to be run. */
  pending(): ProjectText[] {
    return this.files.all.filter(({ path }) => !this.vm.records.has(this.moduleFile(path)));
  }

  async everything(pause: Pause): Promise<Catalog> {
    return (this.whole ??= await this.catalog(this.files.all, pause));
  }

  /** What one file comes to, with its imports. */
  async alone(path: string): Promise<Catalog> {
    if (this.lastAlone?.path === path) return this.lastAlone.catalog;
    const file = this.files.get(path);
    const catalog = await this.catalog(file ? [file] : [], NO_PAUSE);
    this.lastAlone = { path, catalog };
    return catalog;
  }

  /** Runs the files, and lists the classes that come of it. */
  async catalog(files: Iterable<ProjectText>, pause: Pause): Promise<Catalog> {
    const paths = [...files].map(({ path }) => path).sort();
    const surveyed: PyClass[][] = [];
    const modules = await mapWithPauses(paths, pause, (path) => {
      const record = this.vm.records.obtain(this.moduleFile(path));
      surveyed.push(this.studies.surveyed(record));
      return record;
    });
    const records = withImports(modules);
    const patches = new Patches(records, ({ file }) => this.isImported(file));
    const ids = assignIds(classesToShow(this.vm, records, surveyed.flat(), patches));
    return { modules, patches, ids };
  }

  /** A module from outside is run only because something imports it, and a lone file is all there is to run. */
  private isImported(file: ModuleFile): boolean {
    const isImported =
      this.imported.get(file) ??
      (file.root === null ||
        this.layout.size === 1 ||
        this.importers.isImported(file, this.files.all));
    this.imported.set(file, isImported);
    return isImported;
  }
}
