import { isSpecial } from "../model/names";
import type { ClassStatement, Expression, Range, Statement } from "../syntax/tree";
import { assignedTargets, visitScope } from "../syntax/walk";
import { perFile } from "./perFile";
import type { ProjectText } from "./texts";
import { filesThatMayHold } from "./words";

// Code can only touch a class that it gets hold of, and that nearly always takes a name: the class's
// own, or that of an alias, a function or a class whose code has it. So a scan of the text for
// those names finds the few files that may patch or use a class, without running the others.

/** Past this many names, the scan costs more than it saves. */
const MOST_NAMES = 80;
/** Comments, and strings that are more than a name. */
const PROSE = /#.*|"""[^]*?"""|'''[^]*?'''|(["'])[\w.]*\1|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
/** Places where a class is named, and neither changed nor passed on. */
const HARMLESS =
  /\b(?:isinstance|issubclass|super)\([^()]*(?:, *\([^()]*\))?\)|^[ \t]*from \S+ import (?!.* as ).*/gm;
/** Ways from one class to another that take no name. */
const CLIMBS = /__bases?__|__mro__|\bmro\(|__subclasses__|\bmetaclass\s*=/;
/** Ways to go through a module's contents. */
const BROWSES = /\b(?:vars|dir|getmembers|globals|locals)\(|__dict__/;
const NAMELESS = new RegExp(`${CLIMBS.source}|${BROWSES.source}`, "g");
/** A store to `__bases__`, or to the `__class__` of what is named like a class. */
const REBASES =
  /__bases__(?:\s*\+?=[^=]|["'])|\.__class__\s*=[^=](?<=\b(?:[A-Z]\w*|cls|klass)\.__class__\s*=.)/;

export interface Quarry {
  names: readonly string[];
  /** Whether a file counts for merely making a subclass. */
  withHeirs: boolean;
}

function wordPattern(names: readonly string[]): RegExp {
  const words = names.map((name) => name.replace(/[^\w\u0080-\uffff]/g, "\\$&"));
  return new RegExp(`(?:${words.join("|")})(?!\\w)(?<=(?:^|\\W)(?:${words.join("|")}))`);
}

/** Whether a top-level statement may get at classes that it does not name. */
const needsNoName = perFile((file) =>
  [...file.text.matchAll(NAMELESS)].some(({ index }) => {
    const node = file.parsed.body.find(({ end }) => end > index);
    return node !== undefined && node.kind !== "def" && node.kind !== "class";
  }),
);

function codeIn(text: string, { start, end }: Range): string {
  return text
    .slice(start, end)
    .replace(PROSE, (whole, quote?: string) => (quote ? whole : ""))
    .replace(HARMLESS, "");
}

function bodyCode(text: string, { body, end }: ClassStatement): string {
  return codeIn(text, { start: body[0]?.start ?? end, end });
}

/** The names that a statement binds, or whose objects it stores something in. */
function namesFilledBy(statement: Statement): string[] {
  const names: string[] = [];
  const addRoot = (target: Expression): void => {
    if (target.kind === "name" || target.kind === "attribute") names.push(target.name);
    if (target.kind === "subscript" || target.kind === "attribute") addRoot(target.object);
  };
  visitScope([statement], (node) => {
    if (node.kind === "def" || node.kind === "class") names.push(node.name);
    if (node.kind === "from") names.push(...node.names.flatMap(({ alias }) => alias ?? []));
    assignedTargets(node).forEach(addRoot);
  });
  return names.filter((name) => !isSpecial(name));
}

/** The names through which a statement passes the quarry on. Null if it leaves the quarry alone. */
function holdersIn(
  text: string,
  node: Statement,
  quarry: RegExp,
  withHeirs: boolean,
): string[] | null {
  const decorators = "decorators" in node ? node.decorators : [];
  const whole = { start: decorators[0]?.start ?? node.start, end: node.end };
  if (!quarry.test(text.slice(whole.start, whole.end))) return null;
  if (node.kind === "from") {
    const aliases = node.names.flatMap(({ name, alias }) => (quarry.test(name) && alias) || []);
    return aliases.length > 0 ? aliases : null;
  }
  const code = codeIn(text, whole);
  if (!quarry.test(code)) return null;
  const isMereHeir =
    node.kind === "class" &&
    !withHeirs &&
    decorators.length === 0 &&
    !CLIMBS.test(code) &&
    !quarry.test(bodyCode(text, node));
  return isMereHeir ? null : namesFilledBy(node);
}

/** The files that may get hold of the quarry. Null if that could be any. */
export function filesReaching(
  files: readonly ProjectText[],
  { names, withHeirs }: Quarry,
): Set<ProjectText> | null {
  const reached = new Set(files.filter(needsNoName));
  const known = new Set(names);
  for (let fresh = [...known]; fresh.length > 0;) {
    if (known.size > MOST_NAMES) return null;
    const quarry = wordPattern(fresh);
    const suspects = filesThatMayHold(files, fresh).filter(({ text }) => quarry.test(text));
    fresh = [];
    for (const file of suspects) {
      for (const node of file.parsed.body) {
        const holders = holdersIn(file.text, node, quarry, withHeirs);
        if (holders) reached.add(file);
        // Its methods may then change the quarry for any subclass that they are called on.
        const isSelfAware =
          holders &&
          node.kind === "class" &&
          names.includes(node.name) &&
          quarry.test(bodyCode(file.text, node));
        if (isSelfAware && !withHeirs) return filesReaching(files, { names, withHeirs: true });
        for (const name of holders ?? []) if (known.size < known.add(name).size) fresh.push(name);
      }
    }
  }
  return reached;
}

/** Whether it may replace the bases or the metaclass of a class that is already made. */
export const mayChangeOrders = perFile(({ text }) => REBASES.test(text));

/** The files that may make a class of that name, by a statement or by a call. */
export function filesDefining(files: readonly ProjectText[], name: string): ProjectText[] {
  const word = wordPattern([name]).source;
  const pattern = new RegExp(`class[\\s\\\\]+${word}|["']${word}["']`);
  return files.filter(({ text }) => text.includes(name) && pattern.test(text));
}
