import type { Statement } from "../syntax/tree";
import type { Finder, ModuleFile } from "./finder";
import type { Importer } from "./importIndex";
import { relativeName } from "./roots";

/** The statements that are sure to run, as far as nothing raises. */
function unconditional(body: readonly Statement[]): Statement[] {
  return body.flatMap((node) =>
    node.kind === "try" || node.kind === "with" ? unconditional(node.body) : node,
  );
}

/** Tells which of the project's modules the others import. Any other may be a script that never runs. */
export class Importers {
  private readonly imports = new WeakMap<Importer, Set<ModuleFile>>();

  constructor(private readonly finder: Finder) {}

  isImported(file: ModuleFile, files: readonly Importer[]): boolean {
    const folder = file.folders[0]?.path;
    const name = file.name.split(".").at(-1) ?? "";
    return files.some((other) => {
      if (other.path === file.path) return false;
      // Importing anything from a package runs the package.
      if (folder !== undefined && other.path.startsWith(folder)) return true;
      return (this.imports.has(other) || other.text.includes(name)) && this.of(other).has(file);
    });
  }

  private of(importer: Importer): Set<ModuleFile> {
    const { finder } = this;
    let imported = this.imports.get(importer);
    if (imported) return imported;
    this.imports.set(importer, (imported = new Set()));
    const own = finder.moduleFile({ tree: finder.project, path: importer.path });
    for (const node of unconditional(importer.parsed.body)) {
      for (const name of modulesNamedBy(node, own)) {
        const found = finder.find(name, own.root);
        if (found !== "recorded" && found?.file) imported.add(finder.moduleFile(found.file));
      }
    }
    return imported;
  }
}

/** What a statement may import. A name after `from … import` may be a module too. */
function modulesNamedBy(node: Statement, file: ModuleFile): string[] {
  if (node.kind === "import") return node.names.map(({ name }) => name);
  if (node.kind !== "from") return [];
  const from = node.level > 0 ? relativeName(file, node.level, node.module) : node.module;
  return [from, ...node.names.map(({ name }) => (/^\.+$/.test(from) ? from : `${from}.`) + name)];
}
