import type { Expression, ExpressionOf, FunctionNode, Statement } from "../syntax/tree";

/** One place that binds a name. */
export interface NameSite {
  /** The offset from which the name has this value. */
  from: number;
  /** The end of its block. Up to there, it is sure to have run. */
  until: number;
  /** Set for a definition and for an import. */
  statement?: Statement;
  /** Set for `name = value`. */
  value?: Expression;
}

/** A scope as the text shows it, with no code run. */
export interface LexicalScope {
  kind: "module" | "class" | "function";
  parent: LexicalScope | null;
  /** What makes a function's scope. */
  node: FunctionNode | ExpressionOf<"comprehension"> | undefined;
  /** In source order. */
  sites: Map<string, NameSite[]>;
  /** The names that another scope may rebind, through `global` or `nonlocal`. */
  unstable?: Set<string>;
}

/** Where an expression stands. */
export interface Position {
  scope: LexicalScope;
  inLoop: boolean;
}

export interface Meaning {
  scope: LexicalScope;
  /** The binding in force, if the text settles which one that is. */
  site: NameSite | null;
  /** No binding comes later, so the name has the value that its scope ends with. */
  isFinal: boolean;
}

/** How a parameter is bound. */
export const FROM_THE_START: NameSite = {
  from: 0,
  until: Infinity,
  statement: undefined,
  value: undefined,
};

export function newScope(
  kind: LexicalScope["kind"],
  parent: LexicalScope | null,
  node?: LexicalScope["node"],
): LexicalScope {
  return { kind, parent, node, sites: new Map(), unstable: undefined };
}

export function addSite(scope: LexicalScope, name: string, site: NameSite): void {
  const sites = scope.sites.get(name);
  if (sites) sites.push(site);
  else scope.sites.set(name, [site]);
}

export function markUnstable(scope: LexicalScope | null, name: string): void {
  for (let outer = scope; outer; outer = outer.parent) (outer.unstable ??= new Set()).add(name);
}

export function functionScope(node: FunctionNode, parent: LexicalScope | null): LexicalScope {
  const scope = newScope("function", parent, node);
  for (const { name } of node.parameters) addSite(scope, name, FROM_THE_START);
  return scope;
}

/** Gives its parent to a scope that was walked by itself. */
export function nestIn(scope: LexicalScope, parent: LexicalScope): void {
  scope.parent = parent;
  scope.unstable?.forEach((name) => markUnstable(parent, name));
}

/** Whether `inner`, or a scope around it as far as `outer`, binds a name. */
export function isBoundWithin(name: string, inner: LexicalScope, outer: LexicalScope): boolean {
  let scope = inner;
  while (scope !== outer && scope.parent && !scope.sites.has(name)) scope = scope.parent;
  return scope.sites.has(name);
}

/** By bisection, as a script may bind one name on each of its lines. */
function lastSiteBefore(sites: readonly NameSite[], offset: number): NameSite | undefined {
  let low = 0;
  let high = sites.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sites[middle]?.from ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low > 0 ? sites[low - 1] : undefined;
}

/** What `name` refers to at `offset`. Null if no scope binds it, as with a built-in. */
export function meaningOf(name: string, offset: number, position: Position): Meaning | null {
  let isDeferred = false;
  for (let scope: LexicalScope | null = position.scope; scope; scope = scope.parent) {
    if (scope.unstable?.has(name)) return { scope, site: null, isFinal: false };
    const isVisible = scope === position.scope || scope.kind !== "class";
    const sites = isVisible ? scope.sites.get(name) : undefined;
    if (!sites) {
      isDeferred ||= scope.kind === "function";
      continue;
    }
    if (isDeferred && sites.length === 1) return { scope, site: sites[0] ?? null, isFinal: true };
    const site = lastSiteBefore(sites, offset);
    const isFinal = site === sites.at(-1);
    const isSettled = site && offset <= site.until && (isFinal || !(isDeferred || position.inLoop));
    return { scope, site: isSettled ? site : null, isFinal };
  }
  return null;
}
