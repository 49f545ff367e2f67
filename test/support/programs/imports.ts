import type { Dice } from "./dice";
import { CLASS_NAMES, type Draft } from "./draft";

/** Adds to `module` one way to import from `source`. */
type ImportForm = (dice: Dice, module: Draft, source: Draft) => void;

function spelling(dice: Dice, module: Draft, source: Draft): string {
  return (dice.oneIn(3) ? null : module.relativeName(source)) ?? source.name;
}

function bindMembers(module: Draft, prefix: string, source: Draft): void {
  for (const name of source.names) module.bind(`${prefix}.${name}`, source.classes.get(name));
}

/** Binds one of the source's classes, and gives the statement that does so and the name it binds. */
function takeName(dice: Dice, module: Draft, source: Draft): [statement: string, bound: string] {
  const name = dice.pick(source.names);
  const bound = dice.oneIn(2) ? name : dice.pick(CLASS_NAMES);
  module.bind(bound, source.classes.get(name));
  const alias = bound === name ? "" : ` as ${bound}`;
  return [`from ${spelling(dice, module, source)} import ${name}${alias}`, bound];
}

const named: ImportForm = (dice, module, source) => module.add(takeName(dice, module, source)[0]);

const star: ImportForm = (dice, module, source) => {
  module.add(`from ${spelling(dice, module, source)} import *`);
  for (const name of source.starNames) module.bind(name, source.classes.get(name));
};

export const aliased: ImportForm = (_, module, source) => {
  module.add(`import ${source.name} as ${source.alias}`);
  bindMembers(module, source.alias, source);
};

const dotted: ImportForm = (dice, module, source) => {
  // While a subpackage runs, its parent does not have it as an attribute yet.
  if (source.name.split(".").length > 2 && module.relativeName(source)) {
    return aliased(dice, module, source);
  }
  module.add(`import ${source.name}`);
  bindMembers(module, source.name, source);
};

const submodule: ImportForm = (dice, module, source) => {
  const [, parent, child] = /^(.*\.)(\w+)$/.exec(spelling(dice, module, source)) ?? [];
  if (!parent || !child) return dotted(dice, module, source);
  module.add(`from ${parent.replace(/(?<=\w)\.$/, "")} import ${child}`);
  bindMembers(module, child, source);
};

const unusedFallback: ImportForm = (dice, module, source) => {
  const [statement, bound] = takeName(dice, module, source);
  module.add("try:", `    ${statement}`, "except ImportError:", `    ${bound} = Exception`);
};

const usedFallback: ImportForm = (dice, module, source) => {
  const [statement, bound] = takeName(dice, module, source);
  const failing = dice.pick([
    `from absent import ${bound}`,
    `from ${source.name} import Absent as ${bound}`,
    `import absent\n    ${bound} = Exception`,
    `import ${source.name}.absent\n    ${bound} = Exception`,
  ]);
  module.add("try:", `    ${failing}`, "except ImportError:", `    ${statement}`);
};

const insideFunction: ImportForm = (dice, module, source) => {
  const [statement, bound] = takeName(dice, module, source);
  module.add("def _fetch():", `    ${statement}`, `    return ${bound}`, `${bound} = _fetch()`);
};

export const IMPORT_FORMS: readonly ImportForm[] = [
  named,
  named,
  star,
  star,
  star,
  aliased,
  dotted,
  submodule,
  unusedFallback,
  usedFallback,
  insideFunction,
];

export function declareExports(dice: Dice, module: Draft): void {
  module.exported = module.names.filter(() => dice.oneIn(2));
  const quoted = module.exported.map((name) => `"${name}",`);
  const [first = "", ...rest] = quoted;
  module.add(
    dice.pick([
      `__all__ = [${quoted.join(" ")}]`,
      `__all__ = (${quoted.join(" ")})`,
      `__all__ = [${first}]\n__all__ += [${rest.join(" ")}]`,
      `__all__ = [${first}]\n__all__.extend([${rest.join(" ")}])`,
    ]),
  );
}

/** Makes `module` import a later one, in a way that gives the same classes from either end. */
export function closeCycle(dice: Dice, module: Draft, later: Draft): void {
  const statement = `from ${later.name} import ${dice.pick(later.names)}`;
  const neverRun = dice.pick([
    `def _later():\n    ${statement}`,
    `from typing import TYPE_CHECKING\nif TYPE_CHECKING:\n    ${statement}`,
  ]);
  module.statements.splice(dice.between(0, module.statements.length), 0, neverRun);
}

/** Makes `module` import a later one at any point, so that the way in may change the classes. */
export function tangleCycle(dice: Dice, module: Draft, later: Draft): void {
  const statement = `from ${later.name} import ${dice.pick(later.names)}`;
  const form = dice.pick([
    `import ${later.name}`,
    `from ${later.name} import *`,
    statement,
    `try:\n    ${statement}\nexcept ImportError:\n    pass`,
  ]);
  const end = module.statements.length;
  module.statements.splice(dice.oneIn(2) ? end : dice.between(0, end), 0, form);
}
