import type { Statement } from "../../syntax/tree";

/** Whoever made an object. Once it has finished, changes to the object go through the journal. */
export interface Owner {
  isRunning: boolean;
  readonly journal: Journal;
}

export interface Write {
  /** Undefined deletes an entry. */
  value: unknown;
  /** The writer's top-level statement that led to it. */
  statement: Statement | null;
}

/** What one module wrote to others between two of its imports, by target and by entry or field. */
export type Batch = Map<object, Map<string, Write>>;

/** A piece of work that sees its own writes and those of what it imports, and no others. */
export interface Viewer {
  /** In the order of writing. */
  view: Batch[];
  /** The part of the view that it wrote itself. */
  readonly batches: Batch[];
  statement: Statement | null;
  /** Any edit to what it read discards it. */
  readonly isAside: boolean;
}

function read(target: object, key: string): unknown {
  return target instanceof Map ? target.get(key) : Reflect.get(target, key);
}

function put(target: object, key: string, value: unknown): void {
  if (!(target instanceof Map)) Reflect.set(target, key, value);
  else if (value === undefined) target.delete(key);
  else target.set(key, value);
}

/** Writes, and gives the way back. */
function apply(target: object, key: string, value: unknown): () => void {
  const before = read(target, key);
  // Putting a deleted entry back would move it to the end.
  const entries = target instanceof Map && value === undefined ? [...target] : null;
  put(target, key, value);
  if (!entries || !(target instanceof Map)) return () => put(target, key, before);
  return () => {
    target.clear();
    for (const [name, entry] of entries) target.set(name, entry);
  };
}

/** Keeps the writes to finished modules apart from those modules, so that they can be undone. */
export class Journal {
  private viewer: Viewer | null = null;
  private readonly applied: { batch: Batch; undo: (() => void)[] }[] = [];

  /** Whether the work under way may outlast an edit. */
  get isKeeping(): boolean {
    return this.viewer?.isAside === false;
  }

  /** Puts the heap in the state that the viewer sees. Null leaves each module as it made itself. */
  show(viewer: Viewer | null): void {
    this.viewer = viewer;
    const view = viewer?.view ?? [];
    let shared = 0;
    while (shared < view.length && this.applied[shared]?.batch === view[shared]) shared++;
    while (this.applied.length > shared) {
      for (const undo of this.applied.pop()?.undo.reverse() ?? []) undo();
    }
    for (const batch of view.slice(shared)) {
      const undo: (() => void)[] = [];
      for (const [target, writes] of batch) {
        for (const [key, { value }] of writes) undo.push(apply(target, key, value));
      }
      this.applied.push({ batch, undo });
    }
  }

  record(target: object, key: string, value: unknown): void {
    const { viewer } = this;
    if (!viewer) throw new Error("A finished module was changed outside any evaluation.");
    if (read(target, key) === value) return;
    let top = this.applied.at(-1);
    if (!top || top.batch !== viewer.batches.at(-1)) {
      this.applied.push((top = { batch: new Map(), undo: [] }));
      viewer.view.push(top.batch);
      viewer.batches.push(top.batch);
    }
    const writes = top.batch.get(target) ?? new Map<string, Write>();
    top.batch.set(target, writes.set(key, { value, statement: viewer.statement }));
    top.undo.push(apply(target, key, value));
  }
}

export function isFinished(owner: Owner | undefined): owner is Owner {
  return owner !== undefined && !owner.isRunning;
}

/** Sets a field of an object that another module may have made. */
export function setField<Target extends object, Key extends keyof Target & string>(
  owner: Owner | undefined,
  target: Target,
  key: Key,
  value: Target[Key],
): void {
  if (isFinished(owner)) owner.journal.record(target, key, value);
  else target[key] = value;
}

/** Sets an entry of a namespace that another module may have made, or deletes it. */
export function setEntry<Entry>(
  names: Map<string, Entry> & { owner?: Owner },
  name: string,
  entry: Entry | undefined,
): void {
  if (isFinished(names.owner)) names.owner.journal.record(names, name, entry);
  else if (entry) names.set(name, entry);
  else names.delete(name);
}
