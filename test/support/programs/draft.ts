/** Few, so that imports often replace one another's names. */
export const CLASS_NAMES = ["A", "B", "C", "D", "E", "_F"];

/** A module that is being written, with enough of its namespace to keep most programs running. */
export class Draft {
  readonly name: string;
  readonly statements: string[] = [];
  /** The expressions that give a class here, such as `A` and `shop.cart.B`, each with its age. */
  readonly classes = new Map<string, number>();
  /** The names that still hold a class that one of its own statements made. */
  readonly own = new Set<string>();
  readonly importers = new Set<Draft>();
  /** The modules that write to it or to its classes. */
  readonly writers = new Set<Draft>();
  /** Its `__all__`. */
  exported: string[] | null = null;

  constructor(readonly path: string) {
    this.name = path.replace(/(\/__init__)?\.py$/, "").replaceAll("/", ".");
  }

  get names(): string[] {
    return [...this.classes.keys()].filter((name) => !name.includes("."));
  }

  get starNames(): string[] {
    return this.exported ?? this.names.filter((name) => !name.startsWith("_"));
  }

  /** A name for it that is one identifier. */
  get alias(): string {
    return `${this.name.replaceAll(".", "_")}_module`;
  }

  add(...lines: string[]): void {
    this.statements.push(lines.join("\n"));
  }

  bind(name: string, age = 0): void {
    this.classes.set(name, age);
    this.own.delete(name);
  }

  /** The name of `other` with leading dots, or null if they are not in one package. */
  relativeName(other: Draft): string | null {
    const here = this.path.split("/").slice(0, -1);
    const there = other.name.split(".");
    let shared = 0;
    while (shared < here.length && here[shared] === there[shared]) shared++;
    if (shared === 0) return null;
    return ".".repeat(here.length - shared + 1) + there.slice(shared).join(".");
  }
}
