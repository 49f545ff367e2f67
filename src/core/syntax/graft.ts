import { FunctionDefinition } from "./grammar/functionDefinition";
import type {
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
  /** Whether a compound statement is as good to them with this other text. */
  allows(old: Range, fresh: Range, text: string): boolean;
}

type Pair = [old: unknown, fresh: unknown, isSameText: boolean];

const caches: WeakMap<Range, unknown>[] = [];

/** For what is worked out from a function, and is wrong once that has moved or has another body. */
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

/** Each old node with its counterpart. Null if the trees differ in more than the users allow. */
function counterparts(
  before: ParsedFile,
  now: ParsedFile,
  reliance: Reliance,
): Map<Range, Range> | null {
  const nodes = new Map<Range, Range>();
  const pairs: Pair[] = [[before.body, now.body, false]];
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
      nodes.set(old, fresh);
      if (isBareText(old) && isBareText(fresh)) continue;
      if (!isSameText) {
        const text = now.text.slice(fresh.start, fresh.end);
        isSameText = text === before.text.slice(old.start, old.end);
        if (!isSameText && !(isCompound(old) && reliance.allows(old, fresh, text))) return null;
      }
    }
    for (const key of keys) {
      if (key !== "start" && key !== "end" && key !== "block")
        pairs.push([old[key], fresh[key], isSameText]);
    }
    if (old instanceof FunctionDefinition && reliance.holdsBodyOf(old))
      pairs.push([old.body, fresh["body"], isSameText]);
  }
  return nodes;
}

/**
 * Gives `now` the nodes of `before`, with their new offsets, function bodies and docstrings, so
 * that what points at those nodes still holds. Returns them, or null if it has changed nothing.
 */
export function graft(before: ParsedFile, now: ParsedFile, reliance: Reliance): Range[] | null {
  const nodes = counterparts(before, now, reliance);
  if (!nodes) return null;
  for (const [old, fresh] of nodes) {
    [old.start, old.end] = [fresh.start, fresh.end];
    for (const cache of caches) cache.delete(old);
    if (isBareText(old) && isBareText(fresh)) old.value = fresh.value;
    const areFunctions = old instanceof FunctionDefinition && fresh instanceof FunctionDefinition;
    if (areFunctions && !reliance.holdsBodyOf(old)) old.takeBodyOf(fresh);
  }
  before.body.forEach((statement, index) => (now.body[index] = statement));
  return [...nodes.keys()];
}
