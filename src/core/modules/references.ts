// What the text of import statements tells about a layout. Nothing here parses a file.
import type { SourceFile } from "../model/source";
import { findIn, packageAt, type Folder, type Location } from "./folders";
import type { Importer } from "./importIndex";

const FROM = /^[ \t]*from[ \t]+(\.*)[ \t]*([\w.]*)[ \t]+import[ \t]*(\([^)]*|.*)/gm;
const IMPORT = /^[ \t]*import[ \t]+(.*)/gm;
const ITEM = /^\s*([\w.]+|\*)(?:\s+as\s+(\w+))?\s*$/;

/** One imported name. */
export interface Reference {
  /** The number of leading dots. */
  level: number;
  parts: string[];
  /** What the file calls it. */
  local: string;
}

const scanned = new WeakMap<SourceFile, Reference[]>();

export function referencesOf(file: SourceFile): Reference[] {
  const known = scanned.get(file);
  if (known) return known;
  const references: Reference[] = [];
  const add = (level: number, module: string, list: string): void => {
    for (const item of list.replace(/[#;].*|^\(/g, "").split(",")) {
      const [, name, alias] = ITEM.exec(item) ?? [];
      const parts = `${module}.${name}`.split(".").filter(Boolean);
      if (name) references.push({ level, parts, local: alias ?? name });
    }
  };
  for (const [, dots = "", module = "", list = ""] of file.text.matchAll(FROM)) {
    add(dots.length, module, list);
  }
  for (const [, list = ""] of file.text.matchAll(IMPORT)) add(0, "", list);
  scanned.set(file, references);
  return references;
}

export interface Match {
  /** How many of the parts are modules. */
  modules: number;
  /** The last of these defines what the importer takes from it. */
  isDefined: boolean;
  /** The name leads to the importer, which must mean another module of that name. */
  isItself: boolean;
}

/** How well a folder would answer an import. */
export function matchIn(
  folder: Folder,
  { parts, local }: Reference,
  importer: Importer,
  textOf: (path: string) => string,
): Match {
  let reached: Location = packageAt(folder);
  let modules = 0;
  for (const part of parts) {
    const next = findIn(reached.folders, part);
    if (!next) break;
    [reached, modules] = [next, modules + 1];
  }
  const isItself = reached.file?.path === importer.path;
  const text = reached.file && !isItself ? textOf(reached.file.path) : "";
  const taken = modules < parts.length ? parts.slice(modules) : attributesOf(local, importer.text);
  const defines = (name: string): boolean =>
    name !== "*" &&
    new RegExp(`^(class |def |from \\.\\S* import .*\\b)${name}\\b|^${name} =`, "m").test(text);
  return { modules, isItself, isDefined: parts.length - modules < 2 && taken.some(defines) };
}

function attributesOf(name: string, text: string): string[] {
  const uses = text.matchAll(new RegExp(`\\b${name.replaceAll(".", "\\.")}\\.(\\w+)`, "g"));
  return [...new Set([...uses].map(([, attribute = ""]) => attribute))];
}

const EXTENDERS = ["extend_path", "declare_namespace"];

/** `pkgutil.extend_path` and its like let a package go on in other folders of the same name. */
export function extendsPath(text: string): boolean {
  return (
    EXTENDERS.some((name) => text.includes(name)) &&
    /^[^#\n]*\b(extend_path|declare_namespace)\(/m.test(text)
  );
}
