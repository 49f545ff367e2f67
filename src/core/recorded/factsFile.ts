import { InputError } from "../model/errors";
import { cannotRead } from "../model/files";
import type { SourceFile } from "../model/source";
import type { RecordedClass, RecordedModule } from "./format";
import {
  either,
  fields,
  flag,
  isObject,
  listOf,
  oneOf,
  tableOf,
  text,
  when,
  type Shape,
} from "./shapes";

/** What `mroscope record` writes. It holds every class that it refers to. */
export interface FactsFile {
  /** The other modules only stand in the `__module__` of some class. */
  importable: string[];
  modules: Record<string, RecordedModule>;
}

const FORMAT = "mroscope-facts";
const VERSION = 1;
const DEEPEST_HIERARCHY = 200;
const LONGEST_QUOTE = 120;
const REF = /^[^:]*:[^:]*$/;
const ROOT = "builtins:object";

const texts = listOf(text);

const KIND = oneOf(
  ..."method classmethod staticmethod property descriptor variable slot class instance".split(" "),
);

function shapeOfUse(how: Shape, required: Record<string, Shape>, others = {}): Shape {
  const turn = when((value) => Number.isSafeInteger(value));
  const shape = fields({ how, turn, ...required }, { conditional: flag, ...others });
  return (value) => (isObject(value) && how(value.how) === null ? shape(value) : "");
}

const USE = either(
  shapeOfUse(oneOf("read", "write"), { name: text }),
  shapeOfUse(oneOf("special"), { names: texts }),
  shapeOfUse(oneOf("share"), { callee: text }),
  shapeOfUse(
    oneOf("compute"),
    { text, prefix: text, suffix: text },
    { among: either(text, texts) },
  ),
);

function fileShape(ref: Shape): Shape {
  const refs = listOf(ref);
  const call = fields(
    { via: oneOf("super", "named", "self"), name: text },
    { class: ref, conditional: flag },
  );
  const member = fields(
    { kind: KIND },
    {
      signature: text,
      value: text,
      class: ref,
      abstract: flag,
      dataDescriptor: flag,
      required: flag,
      calls: listOf(call),
      sets: texts,
      uses: listOf(USE),
      items: texts,
      decorators: texts,
    },
  );
  const field = fields({ name: text }, { hasDefault: flag, keywordOnly: flag, notInInit: flag });
  const cls = fields(
    { bases: refs, ancestors: refs, members: tableOf(member) },
    {
      name: text,
      metaclass: ref,
      layout: ref,
      final: flag,
      variableSize: flag,
      hasDict: flag,
      hasWeakref: flag,
      typeName: text,
      abstractMethods: texts,
      registeredWith: refs,
      protocol: flag,
      enumMembers: flag,
      dataclass: fields({ frozen: flag, fields: listOf(field) }),
    },
  );
  const value = when((constant) => constant === null || typeof constant !== "object");
  const name = fields({}, { class: ref, module: text, function: text, alias: ref, value });
  const module = fields({ names: tableOf(name), classes: tableOf(cls) }, { all: texts });
  return fields({ importable: texts, modules: tableOf(module) });
}

function classesOf(modules: unknown): Map<string, RecordedClass> {
  const entries = (table: unknown): [string, unknown][] =>
    isObject(table) ? Object.entries(table) : [];
  return new Map(
    entries(modules).flatMap(([name, module]) =>
      entries(isObject(module) && module.classes).map(
        ([key, cls]) => [`${name}:${key}`, cls as RecordedClass] as const,
      ),
    ),
  );
}

/** The first class that Python could not have made, such as one that is its own ancestor. */
function impossibleClass(classes: ReadonlyMap<string, RecordedClass>): string | undefined {
  const heights = new Map<string, number>();
  const heightOf = (ref: string, depth: number): number => {
    const known = heights.get(ref);
    if (known !== undefined) return known;
    const cls = classes.get(ref);
    if (!cls || depth > DEEPEST_HIERARCHY) return Infinity;
    heights.set(ref, Infinity);
    const others = [cls.metaclass ?? ref, cls.layout ?? ref].filter((other) => other !== ref);
    const height = [...cls.bases, ...cls.ancestors, ...others].reduce(
      (most, other) => Math.max(most, heightOf(other, depth + 1) + 1),
      0,
    );
    heights.set(ref, height);
    return height;
  };
  const isPossible = ([ref, { bases, ancestors }]: [string, RecordedClass]): boolean =>
    (ref === ROOT || (bases.length > 0 && ancestors.includes(ROOT))) &&
    new Set(ancestors).size === ancestors.length &&
    heightOf(ref, 0) <= DEEPEST_HIERARCHY;
  return [...classes].find((entry) => !isPossible(entry))?.[0];
}

/** Throws an `InputError` that names the file and its fault. */
export function readFactsFile({ path, text: json }: SourceFile): FactsFile {
  const refusal = (reason: string): InputError => new InputError(cannotRead(path, reason).message);
  const damaged = (how: string): InputError =>
    refusal(`the facts file is damaged (${how.slice(0, LONGEST_QUOTE)}). Record it again`);
  let file: unknown;
  try {
    file = JSON.parse(json.replace(/^\ufeff/, ""));
  } catch {
    if (json.includes(`"${FORMAT}"`)) throw damaged("it is not valid JSON, and may be cut short");
  }
  if (!isObject(file) || file.format !== FORMAT) {
    throw refusal("it is not a facts file, as mroscope record writes them");
  }
  if (typeof file.version === "number" && file.version > VERSION) {
    throw refusal(
      `its format has version ${file.version}, and this mroscope reads version ${VERSION}. Update mroscope, or record it again`,
    );
  }
  if (file.version !== VERSION) throw damaged("it has no valid version");
  const classes = classesOf(file.modules);
  const fault = fileShape(
    when((ref) => typeof ref === "string" && REF.test(ref) && classes.has(ref)),
  )(file);
  if (fault !== null) throw damaged(`at ${fault}`);
  const facts = file as unknown as FactsFile;
  const missing = facts.importable.find((name) => !Object.hasOwn(facts.modules, name));
  if (missing !== undefined) throw damaged(`it lacks the module ${missing}`);
  const impossible = impossibleClass(classes);
  if (impossible !== undefined) throw damaged(`${impossible} has impossible ancestors`);
  return facts;
}
