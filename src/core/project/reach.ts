import type { Expression, Range, Statement } from "../syntax/tree";
import { assignedTargets, visitScope } from "../syntax/walk";
import type { ProjectText } from "./texts";

// Code can only touch a class that it gets hold of, and that nearly always takes a name: the class's
// own, or that of an alias, a function or a class whose code has it. So a scan of the text for
// those names finds the few files that may patch or use a class, without running the others.

/** Past this many names, the scan costs more than it saves. */
const MOST_NAMES = 80;
/** Comments, and strings that are more than a name. */
const PROSE = /#.*|"""[^]*?"""|'''[^]*?'''|(["'])[\w.]*\1|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
/** A top-level statement that goes through a module's contents, and so needs no name. */
const BROWSES =
  /^(?![\s#]|def |class ).*\b(?:(?:vars|dir|getmembers|globals|locals)\(|__dict__\b)/m;
const CLIMBS = /\b(?:__bases?__|__mro__|mro\(|metaclass\s*=)/;

export interface Quarry {
  names: readonly string[];
  /** Whether a file counts for merely making a subclass. */
  withHeirs: boolean;
}

function wordPattern(names: Iterable<string>): RegExp {
  const words = [...names].map((name) => name.replace(/[^\w\u0080-\uffff]/g, "\\$&"));
  return new RegExp(`(?<!\\w)(?:${words.join("|")})(?!\\w)`);
}

function codeIn(text: string, { start, end }: Range): string {
  return text.slice(start, end).replace(PROSE, (whole, quote?: string) => (quote ? whole : ""));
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
  return names;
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
  if (node.kind === "class" && !withHeirs && decorators.length === 0 && !CLIMBS.test(code)) {
    const body = { start: node.body[0]?.start ?? node.end, end: node.end };
    if (!quarry.test(codeIn(text, body))) return null;
  }
  return namesFilledBy(node);
}

/** The files that may get hold of the quarry. Null if that could be any. */
export function filesReaching(
  files: readonly ProjectText[],
  { names, withHeirs }: Quarry,
): Set<ProjectText> | null {
  const reached = new Set(files.filter(({ text }) => BROWSES.test(text)));
  const known = new Set(names);
  for (let fresh = [...known]; fresh.length > 0;) {
    if (known.size > MOST_NAMES) return null;
    const quarry = wordPattern(fresh);
    fresh = [];
    for (const file of files.filter(({ text }) => quarry.test(text))) {
      for (const node of file.parsed.body) {
        const holders = holdersIn(file.text, node, quarry, withHeirs);
        if (holders) reached.add(file);
        for (const name of holders ?? []) if (known.size < known.add(name).size) fresh.push(name);
      }
    }
  }
  return reached;
}

/** The files that may make a class of that name, by a statement or by a call. */
export function filesDefining(files: readonly ProjectText[], name: string): ProjectText[] {
  const word = wordPattern([name]).source;
  const pattern = new RegExp(`class[\\s\\\\]+${word}|["']${word}["']`);
  return files.filter(({ text }) => text.includes(name) && pattern.test(text));
}
