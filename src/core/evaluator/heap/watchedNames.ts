import type { Range } from "../../syntax/tree";
import type { Owner } from "./journal";
import type { Binding, Namespace } from "./values";

export type Entry = [name: string, binding: Binding];
export type Sieve = (binding: Binding, name: string) => boolean;

const EVERYTHING: Sieve = () => true;

/** What kept work has asked of a namespace, in any run of its code. */
export class Interest {
  /** Those that were read, sought, bound again or deleted. */
  readonly names = new Set<string>();
  /** Those that were ever bound, each with whether it then stayed as it was. */
  readonly bound = new Map<string, boolean>();
  /** What its entries were searched for, by what tells the searches apart. */
  readonly sieves = new Map<unknown, Sieve>();

  covers([name, binding]: Entry): boolean {
    return this.names.has(name) || [...this.sieves.values()].some((sieve) => sieve(binding, name));
  }
}

/** Notes every use, so that an entry which nothing has used can come or go without a new run. */
export class WatchedNames extends Map<string, Binding> implements Namespace {
  readonly owner: Owner | undefined;
  readonly birth: number | undefined;
  /** The statement that first bound each name, which gives the name its place in the order. */
  private readonly binders = new Map<string, Range>();
  private readonly newNames: string[] = [];

  constructor(
    plain: Namespace,
    readonly interest: Interest,
  ) {
    super();
    [this.owner, this.birth] = [plain.owner, plain.birth];
    for (const entry of plain) this.set(...entry);
    this.credit({ start: -1, end: -1 });
  }

  override get(name: string): Binding | undefined {
    this.note(name);
    return super.get(name);
  }

  override has(name: string): boolean {
    this.note(name);
    return super.has(name);
  }

  override set(name: string, binding: Binding): this {
    if (super.has(name)) this.noteChange(name);
    else if (this.owner?.isRunning) {
      this.newNames.push(name);
      if (!this.interest.bound.has(name)) this.interest.bound.set(name, true);
    }
    return super.set(name, binding);
  }

  override delete(name: string): boolean {
    this.noteChange(name);
    return super.delete(name);
  }

  override get size(): number {
    return [...this.entries()].length;
  }

  override entries(): MapIterator<Entry> {
    this.noteSearch(EVERYTHING);
    return super.entries();
  }

  override keys(): MapIterator<string> {
    this.noteSearch(EVERYTHING);
    return super.keys();
  }

  override values(): MapIterator<Binding> {
    this.noteSearch(EVERYTHING);
    return super.values();
  }

  override forEach(visit: (binding: Binding, name: string, names: this) => void): void {
    for (const [name, binding] of this.entries()) visit(binding, name, this);
  }

  override [Symbol.iterator](): MapIterator<Entry> {
    return this.entries();
  }

  unnoted(): Entry[] {
    return [...super.entries()];
  }

  noteSearch(sieve: Sieve, key: unknown = sieve): void {
    if (this.owner?.journal.isKeeping) this.interest.sieves.set(key, sieve);
  }

  /** Null unless one statement bound it, which ends before an offset. Notes nothing. */
  boundOnceBefore(name: string, offset: number): Binding | null {
    const isEarlier = (this.binders.get(name)?.end ?? Infinity) <= offset;
    return (isEarlier && this.interest.bound.get(name) && super.get(name)) || null;
  }

  /** Takes an unheeded entry out, as if it had never been bound. */
  withdraw(name: string): void {
    super.delete(name);
    this.binders.delete(name);
    this.interest.bound.delete(name);
  }

  /** Puts the names that have come since the last call down to a statement. */
  credit(statement: Range): void {
    for (const name of this.newNames.splice(0)) this.binders.set(name, statement);
  }

  /** Puts the entries in the order in which a new run would bind them. */
  restoreOrder(): void {
    const placeOf = ([name]: Entry): number => this.binders.get(name)?.start ?? 0;
    const entries = this.unnoted().sort((a, b) => placeOf(a) - placeOf(b));
    super.clear();
    for (const entry of entries) super.set(...entry);
  }

  private noteChange(name: string): void {
    this.note(name);
    if (this.owner?.isRunning) this.interest.bound.set(name, false);
  }

  private note(name: string): void {
    if (this.owner?.journal.isKeeping) this.interest.names.add(name);
  }
}

/** For a reader who answers for the entries that come or go later. */
export function unnotedEntries(names: Namespace): Entry[] {
  return names instanceof WatchedNames ? names.unnoted() : [...names];
}

export function heed(names: Namespace, name: string): void {
  if (names instanceof WatchedNames) names.interest.names.add(name);
}

/** From now on, no entry can come or go without a new run. */
export function heedAll(names: Namespace): void {
  if (names instanceof WatchedNames) names.interest.sieves.set(EVERYTHING, EVERYTHING);
}

/** Unlike a listing, this leaves the other entries free to come and go. */
export function entriesWhere(names: Namespace, sieve: Sieve, key?: unknown): Entry[] {
  if (names instanceof WatchedNames) names.noteSearch(sieve, key);
  return unnotedEntries(names).filter(([name, binding]) => sieve(binding, name));
}
