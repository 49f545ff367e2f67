import { checkProjectSize, PROJECT_TOKEN_LIMIT, tooMany } from "../model/limits";
import type { SearchFolder, SourceFile } from "../model/source";
import { treeOf, type SourceTree } from "../modules/folders";
import { parseNamed } from "../syntax/parse";
import type { ParsedFile } from "../syntax/tree";

/** A file of the project, parsed when it is first needed. An edit makes a new one. */
export class ProjectText {
  private tree: ParsedFile | null = null;

  constructor(
    readonly path: string,
    readonly text: string,
    private readonly onParsed: (parsed: ParsedFile) => void,
  ) {}

  get parsed(): ParsedFile {
    if (this.tree) return this.tree;
    const tree = parseNamed(this.path, this.text);
    this.onParsed(tree);
    return (this.tree = tree);
  }

  get tokenCount(): number {
    return this.tree?.tokenCount ?? 0;
  }
}

/** The project's files, in the order of their paths. */
export class ProjectTexts {
  private texts = new Map<string, ProjectText>();
  private tokens = 0;

  get all(): ProjectText[] {
    return [...this.texts.values()];
  }

  get(path: string): ProjectText | undefined {
    return this.texts.get(path);
  }

  /** Takes the files as they are now. Gives the edited paths, or null if files came or went. */
  replace(files: readonly SourceFile[]): string[] | null {
    checkProjectSize(
      "The project",
      files.map(({ text }) => text.length),
    );
    const before = this.texts;
    const edited: string[] = [];
    this.texts = new Map();
    for (const { path, text } of files.toSorted((a, b) => (a.path < b.path ? -1 : 1))) {
      const known = before.get(path);
      if (known?.text !== text) edited.push(path);
      this.texts.set(path, known?.text === text ? known : new ProjectText(path, text, this.count));
    }
    this.tokens = this.all.reduce((sum, { tokenCount }) => sum + tokenCount, 0);
    const isSameList = before.size === this.texts.size && edited.every((path) => before.has(path));
    return isSameList ? edited : null;
  }

  private readonly count = ({ tokenCount }: ParsedFile): void => {
    if (this.tokens + tokenCount > PROJECT_TOKEN_LIMIT) {
      throw tooMany("The project", PROJECT_TOKEN_LIMIT, "tokens");
    }
    this.tokens += tokenCount;
  };
}

/** The search path, whose modules are each parsed once, when they are first imported. */
export function outsideTrees(
  dependencies: readonly SourceFile[],
  folders: readonly SearchFolder[],
): SourceTree[] {
  const parser = (read: SearchFolder["read"]): SourceTree["parse"] => {
    const trees = new Map<string, ParsedFile | null>();
    return (path) => {
      if (!trees.has(path)) {
        const text = read(path);
        trees.set(path, text === null ? null : parseNamed(path, text));
      }
      return trees.get(path) ?? null;
    };
  };
  const texts = new Map(dependencies.map(({ path, text }) => [path, text]));
  return [
    treeOf(
      texts.keys(),
      parser((path) => texts.get(path) ?? null),
    ),
    ...folders.map((folder) => ({
      list: (path: string) => folder.list(path),
      parse: parser((path) => folder.read(path)),
    })),
  ];
}
