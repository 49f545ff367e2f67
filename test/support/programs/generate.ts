import { Dice } from "./dice";
import { CLASS_NAMES, Draft } from "./draft";
import { aliased, closeCycle, declareExports, IMPORT_FORMS, tangleCycle } from "./imports";
import { addWrite, TOOLS } from "./writes";

/** Features under which a class depends on which module is imported first. */
export interface ProgramOptions {
  /** A module may write to one whose other readers do not import the writer. */
  strayWrites?: boolean;
  /** Import cycles may run, and may fail or give other classes from one of their ends. */
  tangledCycles?: boolean;
}

/** Each may import from those before it. `spare` is a namespace package. */
// prettier-ignore
const PATHS = [
  "mid.py", "zoo.py",
  "shop/cart.py", "shop/bill/tax.py", "shop/bill/fee.py", "shop/bill/__init__.py", "shop/aisle.py",
  "shop/__init__.py",
  "spare/tyre.py", "spare/jack.py",
  "yard.py", "app.py", "main.py",
];

/** A program of several files, by path. The same seed and options give the same program. */
export function generateProgram(
  seed: number,
  options: ProgramOptions = {},
): Record<string, string> {
  return new ProgramWriter(new Dice(seed), options).write();
}

class ProgramWriter {
  private readonly finished: Draft[] = [];
  private classCount = 0;

  constructor(
    private readonly dice: Dice,
    private readonly options: ProgramOptions,
  ) {}

  write(): Record<string, string> {
    const paths = PATHS.filter((path) => path.endsWith("__init__.py") || !this.dice.oneIn(3));
    for (const path of paths) this.finished.push(this.writeModule(new Draft(path)));
    for (let count = this.dice.between(0, 2); count > 0; count--) this.addCycle();
    const texts = this.finished.map(({ path, statements }) => [path, `${statements.join("\n")}\n`]);
    return { ...Object.fromEntries(texts), "tools.py": TOOLS };
  }

  private writeModule(module: Draft): Draft {
    const { dice } = this;
    for (let count = dice.between(1, 3); count > 0; count--) {
      if (dice.oneIn(3)) this.addWrite(module);
      for (let imports = dice.between(0, 2); imports > 0; imports--) this.addImport(module);
      if (dice.oneIn(5)) this.addAlias(module);
      this.addClass(module);
    }
    if (dice.oneIn(3)) declareExports(dice, module);
    return module;
  }

  private addImport(module: Draft, source?: Draft, form = this.dice.pick(IMPORT_FORMS)): void {
    if (this.finished.length === 0) return;
    source ??= this.dice.pick(this.finished);
    for (const writer of source.writers) {
      if (writer === module || (this.options.strayWrites && this.dice.oneIn(2))) continue;
      module.add(`import ${writer.name}`);
      writer.importers.add(module);
    }
    form(this.dice, module, source);
    source.importers.add(module);
  }

  private addWrite(module: Draft): void {
    const victims = this.finished.filter(
      ({ own, importers }) => own.size > 0 && (this.options.strayWrites || importers.size === 0),
    );
    if (victims.length === 0) return;
    const victim = this.dice.pick(victims);
    this.addImport(module, victim, aliased);
    addWrite(this.dice, module, victim);
  }

  private addAlias(module: Draft): void {
    if (module.classes.size === 0) return;
    const [expression, age] = this.dice.pick([...module.classes]);
    const name = this.dice.pick(CLASS_NAMES);
    module.add(`${name} = ${expression}`);
    module.bind(name, age);
  }

  /** Every class has a `Part`, so that a patch of it can reach a later class's bases. */
  private addClass(module: Draft): void {
    const name = this.dice.pick(CLASS_NAMES);
    const bases = this.chooseBases(module);
    const method = this.dice.oneIn(2) ? ["    def act(self): pass"] : [];
    module.add(`class ${name}(${bases.join(", ")}):`, "    Part = dict", ...method);
    module.bind(name, ++this.classCount);
    module.own.add(name);
  }

  private chooseBases({ classes }: Draft): string[] {
    const { dice } = this;
    if (classes.size === 0 || dice.oneIn(8)) return [];
    const [first, second] = [dice.pick([...classes]), dice.pick([...classes])];
    if (dice.oneIn(4)) return [`${first[0]}.Part`];
    if (first[1] === second[1] || dice.oneIn(2)) return [first[0]];
    // With the newer class first, most orders are consistent.
    return first[1] > second[1] ? [first[0], second[0]] : [second[0], first[0]];
  }

  private addCycle(): void {
    const imported = this.finished.filter(({ importers }) => importers.size > 0);
    if (imported.length === 0) return;
    const module = this.dice.pick(imported);
    const close = this.options.tangledCycles && !this.dice.oneIn(4) ? tangleCycle : closeCycle;
    close(this.dice, module, this.dice.pick([...module.importers]));
  }
}
