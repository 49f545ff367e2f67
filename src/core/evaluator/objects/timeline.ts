import type { Doubt } from "../../model/doubts";
import type { ObjectState, OwnValue } from "../../model/objects";
import type { SourceUnit, Statement } from "../../syntax/tree";
import { isInProject } from "../heap/hierarchy";
import { valuesBehind } from "../heap/provenance";
import type { Instance, Namespace, PyClass, PyModule, Value } from "../heap/values";
import type { Raised } from "../machine";
import { reprOf } from "./repr";

const MOST_OBJECTS = 60;
const MOST_MOMENTS = 200;
const MOST_ITEMS = 12;
/** Each statement takes a look at all the variables, so a long module must be cut short. */
const MOST_LOOKS = 300_000;

export interface ObjectSnapshot extends Omit<ObjectState, "classId"> {
  cls: PyClass;
}

export interface Snapshot {
  node: Statement;
  raised: Raised | null;
  objects: ObjectSnapshot[];
  /** For each class that has been patched so far: the text of each value, and the members. */
  classes: Map<PyClass, { members: Namespace; texts: Map<string, string | null> }>;
}

function isShown(value: Value): value is Instance {
  return value.kind === "instance" && value.state !== null && isInProject(value.cls);
}

function isMutable(value: Value): boolean {
  return value.kind === "dict" || (value.kind === "sequence" && value.type !== "tuple");
}

function outlineOf(value: Value): string | null {
  return reprOf(value, () => undefined);
}

function namesBoundBy(node: Statement): string[] {
  if (node.kind === "from") return node.names.map(({ name, alias }) => alias ?? name);
  return node.kind === "class" ? [node.name] : [];
}

/** The objects that the module's variables lead to, each with the ways to it, shortest first. */
function reachable(names: Namespace): Map<Instance, string[]> {
  const found = new Map<Instance, string[]>();
  const queue = [...names].map(([path, { value }]) => ({ path, value, depth: 0 }));
  const seen = new Set<Value>();
  for (const { path, value, depth } of queue) {
    if (isShown(value) && depth === 0) found.get(value)?.push(path);
    if (seen.has(value) || found.size > MOST_OBJECTS) continue;
    seen.add(value);
    const next = (step: string, item: Value): unknown =>
      queue.push({ path: path + step, value: item, depth: depth + 1 });
    if (isShown(value)) {
      found.set(value, [path]);
      for (const [name, entry] of value.state?.entries ?? []) next(`.${name}`, entry.value);
    } else if (value.kind === "sequence" && value.type !== "set") {
      value.items?.slice(0, MOST_ITEMS).forEach((item, index) => next(`[${index}]`, item));
    } else if (value.kind === "dict") {
      for (const [key, entry] of [...value.entries].slice(0, MOST_ITEMS))
        next(`['${key}']`, entry.value);
    }
  }
  return found;
}

/** Notes the objects and the patched classes after each top-level statement of one module. */
export class TimelineWriter {
  readonly snapshots: Snapshot[] = [];
  /** The members that each patched class had before. */
  readonly originals = new Map<PyClass, Namespace>();
  isCut = false;
  private readonly ids = new Map<Instance, string>();
  private readonly watched = new Set<PyClass>();
  private readonly containers = new Set<{ cls: PyClass; value: Value; text: string | null }>();
  private readonly changed = new Set<Value>();
  private looks = 0;
  private latest = "[[],[]]";

  constructor(
    private readonly module: PyModule,
    readonly source: SourceUnit,
  ) {}

  beforePatch(cls: PyClass): void {
    if (!this.originals.has(cls)) this.originals.set(cls, new Map(cls.members));
  }

  /** A list or a dict of a class changes with no assignment to the class, so its text is watched. */
  private watch(cls: PyClass): void {
    if (this.watched.has(cls) || !isInProject(cls)) return;
    this.watched.add(cls);
    for (const { value } of cls.members.values())
      if (isMutable(value)) this.containers.add({ cls, value, text: outlineOf(value) });
  }

  private noteChangedContainers(): void {
    this.looks += this.containers.size;
    for (const container of this.containers) {
      const { cls, value, text } = container;
      if (outlineOf(value) === text) continue;
      this.containers.delete(container);
      this.beforePatch(cls);
      this.changed.add(value);
    }
  }

  record(node: Statement, raised: Raised | null, hasObjects: boolean): void {
    if (this.looks > MOST_LOOKS) return void (this.isCut = true);
    this.noteChangedContainers();
    for (const name of namesBoundBy(node)) {
      const value = this.module.names.get(name)?.value;
      if (value?.kind === "class") value.mro.forEach((cls) => this.watch(cls));
    }
    if (!hasObjects && !raised && this.originals.size === 0) return;
    this.looks += this.module.names.size;
    if (this.snapshots.length >= MOST_MOMENTS || this.looks > MOST_LOOKS)
      return void (this.isCut = true);
    const paths = reachable(this.module.names);
    this.isCut ||= paths.size > MOST_OBJECTS;
    const nameOf = (instance: Instance): string | undefined => paths.get(instance)?.[0];
    for (const [instance, [path]] of paths) {
      instance.cls.mro.forEach((cls) => this.watch(cls));
      if (!this.ids.has(instance)) this.ids.set(instance, `${path}@${this.ids.size}`);
    }
    // Code that is handed an object can reach its parts too.
    const exposed = valuesBehind(
      [...paths.keys()].filter(({ state }) => state?.mayHaveShrunk),
      true,
    );
    const objects = [...paths].map(([instance, ways]) =>
      this.describe(instance, ways, nameOf, exposed),
    );
    const classes: Snapshot["classes"] = new Map();
    for (const [cls, original] of this.originals) {
      const changed = [...cls.members].filter(
        ([name, { value }]) => original.get(name)?.value !== value || this.changed.has(value),
      );
      const texts = new Map(changed.map(([name, { value }]) => [name, reprOf(value, nameOf)]));
      classes.set(cls, { members: new Map(cls.members), texts });
    }
    const outline = JSON.stringify([
      objects.map(({ cls, ...state }) => [cls.qualname, state]),
      [...classes.values()].map(({ members, texts }) => [
        [...members].map(([name, { maybe }]) => [name, maybe]),
        ...texts,
      ]),
    ]);
    if (outline !== this.latest || (raised && hasObjects))
      this.snapshots.push({ node, raised, objects, classes });
    this.latest = outline;
  }

  private describe(
    instance: Instance,
    [name = "", ...aliases]: string[],
    nameOf: (instance: Instance) => string | undefined,
    exposed: ReadonlySet<Value>,
  ): ObjectSnapshot {
    const { cls, state } = instance;
    const attributes = [...(state?.entries ?? [])].map(([key, { value, maybe }]): OwnValue => {
      const object = value.kind === "instance" && nameOf(value) && this.ids.get(value);
      return {
        name: key,
        text: reprOf(value, nameOf),
        ...(value.kind === "function" && { isFunction: true }),
        ...(object && { object }),
        ...(maybe && { uncertain: true }),
      };
    });
    const isFollowed = state?.complete && cls.doubts.length === 0 && !exposed.has(instance);
    const isBound = !this.module.names.get(name)?.maybe;
    const doubt: Doubt = instance.mayHaveOtherClass
      ? { kind: "reassigned", subject: name, attribute: "__class__" }
      : { kind: isFollowed ? "may-not-exist" : "object-not-followed", subject: name };
    return {
      id: this.ids.get(instance) ?? name,
      name,
      aliases,
      cls,
      attributes,
      ...(!(isFollowed && isBound) && { doubt }),
    };
  }
}
