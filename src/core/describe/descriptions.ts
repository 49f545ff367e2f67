import type { PyClass } from "../evaluator/heap/values";
import { homeOf, makersOf, type Evaluation } from "../evaluator/importing/evaluation";
import type { Interpreter } from "../evaluator/interpreter";
import type { ClassId, ClassInfo } from "../model/classes";
import { mapWithPauses, type Pause } from "../model/pause";
import type { Catalog } from "./catalog";
import {
  describeClass,
  describeContext,
  describeOrder,
  libraryRegistrations,
  type DescribeContext,
} from "./classes";
import type { Ids } from "./ids";

interface Description {
  info: ClassInfo;
  evaluation: Evaluation;
  /** The classes that its methods name, with the ids that they had. */
  named: Map<PyClass, ClassId | undefined>;
  /** All else that it was worked out from. */
  causes: unknown[];
}

function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** Turns classes into plain data. A class keeps its `ClassInfo` until something in it may differ. */
export class Descriptions {
  private known = new WeakMap<PyClass, Description>();
  private readonly lastIds = new WeakMap<PyClass, ClassId>();

  constructor(
    private readonly vm: Interpreter,
    private readonly isTerse: boolean,
  ) {}

  /** `classes` must hold all that they mention. The result is in the catalog's order. */
  async describe(
    catalog: Catalog,
    classes: ReadonlySet<PyClass>,
    detail: "orders" | "attributes",
    pause: Pause,
  ): Promise<Map<ClassId, ClassInfo>> {
    this.noteIds(catalog.ids, classes);
    const infos = new Map<PyClass, ClassInfo>();
    const context = describeContext(this.vm, catalog, infos);
    // A base's order is shorter than its subclass's, so this meets the bases first.
    const basesFirst = [...classes].sort((a, b) => a.mro.length - b.mro.length);
    await mapWithPauses(basesFirst, pause, (cls) =>
      infos.set(cls, detail === "orders" ? describeOrder(context, cls) : this.one(context, cls)),
    );
    const described = new Map<ClassId, ClassInfo>();
    for (const [cls, id] of catalog.ids) {
      const info = infos.get(cls);
      if (info) described.set(id, info);
    }
    return described;
  }

  /** The shown classes that the methods of a described class call by name. */
  namedBy(cls: PyClass): PyClass[] {
    return [...(this.known.get(cls)?.named ?? [])].flatMap(([other, id]) => (id ? other : []));
  }

  /** A class is seldom numbered anew, so then all are simply described again. */
  private noteIds(ids: Ids, classes: Iterable<PyClass>): void {
    for (const cls of classes) {
      const [id = "", last = id] = [ids.get(cls), this.lastIds.get(cls)];
      if (id !== last) this.known = new WeakMap();
      this.lastIds.set(cls, id);
    }
  }

  private one(context: DescribeContext, cls: PyClass): ClassInfo {
    const { ids, patches } = context.catalog;
    const patched = patches.on(cls);
    // Queries remember their answers for each `ClassInfo`, so a new base makes a new subclass.
    const causes = [
      ...cls.bases.map((base) => context.infos.get(base)),
      ...(patched?.causes ?? []),
      context.unknowns.get(cls),
      libraryRegistrations(context, cls)?.join(),
    ];
    const known = this.known.get(cls);
    const holds =
      known &&
      !known.evaluation.isDiscarded &&
      sameItems(known.causes, causes) &&
      [...known.named].every(([other, id]) => ids.get(other) === id);
    if (holds) return known.info;
    if (known) this.vm.records.discard([known.evaluation]);

    const named: Description["named"] = new Map();
    const shownId = (other: PyClass): ClassId | undefined =>
      named.set(other, ids.get(other)).get(other);
    const evaluation = this.vm.records.aside(
      homeOf(cls),
      ...makersOf(cls),
      ...(patched?.writers ?? []),
    );
    const info = this.vm.records.within(evaluation, () =>
      describeClass(context, { vm: this.vm, isTerse: this.isTerse, shownId }, cls),
    );
    this.known.set(cls, { info, evaluation, named, causes });
    return info;
  }
}
