import { computedDefaults, FunctionDefinition } from "./grammar/functionDefinition";
import type {
  ClassStatement,
  FunctionNode,
  FunctionStatement,
  ParsedFile,
  Range,
  Statement,
  StatementOf,
} from "./tree";

/** What the users of an earlier tree need of it. */
export interface Reliance {
  /** Whether they hold the nodes inside a function. */
  holdsBodyOf(node: FunctionStatement): boolean;
  /** Whether they have read more of its parameters and annotations than the computed defaults. */
  holdsSignatureOf(node: FunctionStatement): boolean;
  /** Whether a compound statement is as good to them with this other text. */
  allows(old: Range, fresh: Range, text: string): boolean;
  /** Whether they could take in new and lost statements there. Null stands for the module. */
  isOpen(holder: ClassStatement | null): boolean;
  accepts(splice: Splice): boolean;
}

/** The statements of a class or the module that have no counterpart. */
export interface Splice {
  holder: ClassStatement | null;
  at: number;
  removed: Statement[];
  added: Statement[];
}

/** Each old node with its counterpart, but for the bodies of the open classes. */
interface Match {
  nodes: [old: Range, fresh: Range][];
  open: [old: ClassStatement, fresh: ClassStatement][];
}

interface Trees {
  before: ParsedFile;
  now: ParsedFile;
  reliance: Reliance;
}

type Pair = [old: unknown, fresh: unknown, isSameText: boolean];

const caches: WeakMap<Range, unknown>[] = [];

/** For what is worked out from a function, and is wrong once that has moved or has other parts. */
export function functionCache<Value>(): WeakMap<FunctionNode, Value> {
  const cache = new WeakMap<Range, Value>();
  caches.push(cache);
  return cache;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function isRange(value: object): value is Range {
  return "start" in value;
}

/** A docstring, or a string that stands for a comment. */
function isBareText(node: Range | Statement): node is StatementOf<"expression"> {
  if (!("kind" in node) || node.kind !== "expression") return false;
  return node.value.kind === "constant" && typeof node.value.value === "string";
}

function isCompound(node: Range): boolean {
  if (node instanceof FunctionDefinition) return true;
  return "branches" in node || "cases" in node || ("body" in node && Array.isArray(node.body));
}

function isClass(node: object): node is ClassStatement {
  return "kind" in node && node.kind === "class";
}

/** What must match in a function. The rest can be replaced. */
function heldParts(
  node: FunctionDefinition,
  old: FunctionDefinition,
  reliance: Reliance,
): unknown[] {
  return [
    [node.name, node.nameRange, node.decorators, node.typeParameters, node.isAsync],
    reliance.holdsSignatureOf(old) ? [node.parameters, node.returns] : computedDefaults(node),
    reliance.holdsBodyOf(old) && node.body,
  ];
}

/** Null if the two differ in more than the users allow. */
function match({ before, now, reliance }: Trees, first: unknown, second: unknown): Match | null {
  const found: Match = { nodes: [], open: [] };
  const pairs: Pair[] = [[first, second, false]];
  for (let pair = pairs.pop(); pair; pair = pairs.pop()) {
    const [old, fresh] = pair;
    let [, , isSameText] = pair;
    if (!isObject(old) || !isObject(fresh)) {
      if (Object.is(old, fresh)) continue;
      return null;
    }
    const keys = Object.keys(old);
    if (old["kind"] !== fresh["kind"] || keys.length !== Object.keys(fresh).length) return null;
    if (isRange(old) && isRange(fresh)) {
      found.nodes.push([old, fresh]);
      if (isBareText(old) && isBareText(fresh)) continue;
      if (!isSameText) {
        const text = now.text.slice(fresh.start, fresh.end);
        isSameText = text === before.text.slice(old.start, old.end);
        if (!isSameText && !(isCompound(old) && reliance.allows(old, fresh, text))) return null;
      }
    }
    if (old instanceof FunctionDefinition && fresh instanceof FunctionDefinition) {
      pairs.push([heldParts(old, old, reliance), heldParts(fresh, old, reliance), isSameText]);
      continue;
    }
    const isOpen = !isSameText && isClass(old) && isClass(fresh) && reliance.isOpen(old);
    if (isOpen) found.open.push([old, fresh]);
    for (const key of keys) {
      if (key !== "start" && key !== "end" && !(isOpen && key === "body"))
        pairs.push([old[key], fresh[key], isSameText]);
    }
  }
  return found;
}

/** Matches two bodies from both ends, and leaves what is between. */
function align(
  trees: Trees,
  old: readonly Statement[],
  fresh: readonly Statement[],
): { matches: Match[] } & Omit<Splice, "holder"> {
  const matches: Match[] = [];
  const most = Math.min(old.length, fresh.length);
  const takes = (index: number): boolean => {
    const found = matches.length < most && match(trees, old.at(index), fresh.at(index));
    if (found) matches.push(found);
    return Boolean(found);
  };
  let [at, after] = [0, 0];
  while (takes(at)) at++;
  while (takes(-1 - after)) after++;
  const between = (body: readonly Statement[]): Statement[] => body.slice(at, body.length - after);
  return { matches, at, removed: between(old), added: between(fresh) };
}

function compare(trees: Trees): { nodes: Match["nodes"]; splices: Splice[] } | null {
  const { before, now, reliance } = trees;
  const [all, splices]: [Match[], Splice[]] = [[], []];
  const bodies: [ClassStatement | null, Statement[]][] = [[null, now.body]];
  for (const [holder, body] of bodies) {
    const { matches, ...between } = align(trees, (holder ?? before).body, body);
    for (const found of matches) {
      all.push(found);
      for (const [old, fresh] of found.open) bodies.push([old, fresh.body]);
    }
    if (between.removed.length + between.added.length === 0) continue;
    const splice = { holder, ...between };
    if (!reliance.isOpen(holder) || !reliance.accepts(splice)) return null;
    splices.push(splice);
  }
  return { nodes: all.flatMap(({ nodes }) => nodes), splices };
}

/**
 * Gives `now` the nodes of `before`, with their new offsets, signatures, function bodies and docstrings, so
 * that what points at those nodes still holds. Returns them, or null if it has changed nothing.
 */
export function graft(before: ParsedFile, now: ParsedFile, reliance: Reliance): Range[] | null {
  const difference = compare({ before, now, reliance });
  if (!difference) return null;
  const { nodes, splices } = difference;
  for (const [old, fresh] of nodes) {
    [old.start, old.end] = [fresh.start, fresh.end];
    for (const cache of caches) cache.delete(old);
    if (isBareText(old) && isBareText(fresh)) old.value = fresh.value;
    if (!(old instanceof FunctionDefinition && fresh instanceof FunctionDefinition)) continue;
    if (!reliance.holdsSignatureOf(old)) old.takeSignatureOf(fresh);
    if (!reliance.holdsBodyOf(old)) old.takeBodyOf(fresh);
  }
  for (const { holder, at, removed, added } of splices)
    (holder ?? before).body.splice(at, removed.length, ...added);
  before.body.forEach((statement, index) => (now.body[index] = statement));
  return nodes.map(([old]) => old);
}
