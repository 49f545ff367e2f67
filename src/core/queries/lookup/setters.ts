import { fits, type Attribute, type ClassInfo, type ClassMap } from "../../model/classes";
import type { Doubt } from "../../model/doubts";
import type { MethodFacts } from "../../model/methods";
import { callTarget } from "../calls/targets";
import { initHooks } from "./initHooks";
import { findDefinition, lineage, ownAttribute, type Definition } from "./owners";
import { qualified } from "./results";

export interface InstanceSetter extends Definition {
  /** Such as `Store.__init__`. */
  by: string;
  /** The name of that method, where it is known. */
  method?: string;
  /** "sometimes": as the instance is made, but not on every path. "never": it is overridden. */
  when: "creation" | "sometimes" | "later" | "never";
}

/** The definitions that run, each with whether it is sure to. */
interface Reach {
  runs: Map<Attribute, Definition & { isSure: boolean }>;
  /** False if they may call others that are not known. */
  isWhole: boolean;
}

function isUnclear({ method, opaque, uncertain }: Attribute): boolean {
  return Boolean(method?.doubt ?? method?.wrappedBy ?? opaque ?? uncertain);
}

/** The method, or the accessor of a property, that sets the name. */
function partSetting({ method, setter }: Attribute, name: string): MethodFacts | undefined {
  return [setter, method].find((facts) => facts?.sets.includes(name));
}

function reach(classes: ClassMap, info: ClassInfo, names: Iterable<string>): Reach {
  const result: Reach = { runs: new Map(), isWhole: true };
  const pending = [...names].map((name) => ({
    found: findDefinition(classes, info.mro ?? [], name),
    isSure: true,
  }));
  for (const { found, isSure: isCalled } of pending) {
    const isSure = isCalled && !found?.attribute.uncertain;
    const known = found && result.runs.get(found.attribute);
    if (!found || (known && (known.isSure || !isSure))) continue;
    result.runs.set(found.attribute, { ...found, isSure });
    const { method } = found.attribute;
    if (isUnclear(found.attribute)) result.isWhole = false;
    for (const hook of initHooks(classes, info, found)) pending.push({ found: hook, isSure });
    for (const set of method?.sets ?? []) {
      const target = findDefinition(classes, info.mro ?? [], set);
      if (target?.attribute.setter)
        pending.push({ found: target, isSure: isSure && !method?.setsSometimes?.includes(set) });
    }
    for (const call of method?.calls ?? []) {
      const target = callTarget(classes, info, found.owner, call);
      if (target.doubt && call.via !== "self") result.isWhole = false;
      pending.push({ found: target.found, isSure: isSure && !call.conditional });
    }
  }
  return result;
}

const RANKS: readonly InstanceSetter["when"][] = ["creation", "sometimes", "later", "never"];

/** Which code gives the instances of one class their own attributes. */
export class InstanceSetters {
  private readonly owners: ClassInfo[];
  private readonly creation: Reach;
  private everything: Reach | undefined;

  constructor(
    private readonly classes: ClassMap,
    private readonly info: ClassInfo,
  ) {
    this.owners = lineage(classes, info);
    this.creation = reach(classes, info, ["__new__", "__init__"]);
  }

  /** It is costly, and the lookup of a method seldom needs it. */
  private get ever(): Reach {
    if (this.everything) return this.everything;
    const names = this.owners.flatMap(({ attributes }) =>
      attributes.flatMap(({ name, method }) => (method ? name : [])),
    );
    return (this.everything = reach(this.classes, this.info, new Set(names)));
  }

  /** The one that comes soonest in an instance's life. */
  of(name: string): InstanceSetter | null {
    const all = this.owners.flatMap((owner) => this.within(owner, name));
    return all.sort((a, b) => RANKS.indexOf(a.when) - RANKS.indexOf(b.when))[0] ?? null;
  }

  /** Whether some code sets the name, and it is sure not to run. */
  isNeverSet(name: string): boolean {
    const setter = this.of(name);
    return setter?.when === "never" && this.doubts(name, setter, false).length === 0;
  }

  /** Why the instance may have the name though no setter runs, or lack it though one does. */
  doubts(name: string, setter: InstanceSetter | null, isOnClass: boolean): Doubt[] {
    if (setter?.when === "creation") return [];
    if (setter?.when === "sometimes") return [{ kind: "conditionally-set", subject: name }];
    if (setter?.when === "later") return [];
    if (setter && this.mayRun(setter))
      return [{ kind: "may-not-run", subject: setter.by, on: this.info.label }];
    const maySet = ({ attribute: { method, name: own } }: Definition): boolean =>
      method?.setsComputed !== undefined &&
      fits(name, method.setsComputed) &&
      own !== "__setattr__";
    const atCreation = [...this.creation.runs.values()];
    // Code that copies names onto an instance seldom hides what its class defines.
    const by = isOnClass
      ? atCreation.find((one) => one.owner.source && maySet(one))
      : ([...atCreation, ...this.ever.runs.values()].find(maySet) ??
        atCreation.find(({ attribute: { method } }) => method?.sharesSelf && !method.setsComputed));
    return by ? [{ kind: "may-set-on-instance", subject: name, by: qualified(by) }] : [];
  }

  /** An overridden method may still be reached by a call that is not followed. */
  private mayRun({ method }: InstanceSetter): boolean {
    const rivals = [...this.ever.runs.values()].filter(
      ({ attribute }) => attribute.name === method,
    );
    return (
      !this.creation.isWhole ||
      this.info.doubts.length > 0 ||
      rivals.some(({ attribute }) => isUnclear(attribute))
    );
  }

  private within(owner: ClassInfo, name: string): InstanceSetter[] {
    const own = ownAttribute(owner, name);
    const setters = owner.attributes
      .filter((one) => one.kind !== "classmethod" && partSetting(one, name))
      .map((setter): InstanceSetter => ({
        owner,
        attribute: own?.kind === "instance" ? own : setter,
        by: qualified({ owner, attribute: setter }),
        method: setter.name,
        when: this.timeOf(setter, name),
      }));
    if (own?.kind === "field" && !own.notInInit)
      return [...setters, this.ofField({ owner, attribute: own })];
    if (own?.kind !== "instance" || setters.length > 0) return setters;
    return [{ owner, attribute: own, by: `a method of ${owner.label}`, when: "later" }];
  }

  private timeOf(setter: Attribute, name: string): InstanceSetter["when"] {
    const run = this.creation.runs.get(setter);
    if (!run) return this.ever.runs.has(setter) ? "later" : "never";
    return run.isSure && !partSetting(setter, name)?.setsSometimes?.includes(name)
      ? "creation"
      : "sometimes";
  }

  /** A generated `__init__` sets the fields of its class and of that class's ancestors. */
  private ofField(field: Definition): InstanceSetter {
    const { owner } = field;
    const run = [...this.creation.runs.values()].find(
      (one) => one.attribute.generatedBy && one.owner.mro?.includes(owner.id),
    );
    if (run) return { ...field, by: qualified(run), when: run.isSure ? "creation" : "sometimes" };
    if (ownAttribute(owner, "__init__")?.generatedBy)
      return { ...field, by: `${owner.label}.__init__`, when: "never" };
    return { ...field, by: `${this.info.label}(…)`, when: "sometimes" };
  }
}
