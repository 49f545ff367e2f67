import type { Reason } from "../../model/doubts/reasons";
import { CLASS_COUNT_LIMIT, tooMany, TOTAL_ORDER_LIMIT } from "../../model/limits";
import { topOf } from "../../recorded/borrowing";
import type { RecordedClass, RecordedMember, Recordings } from "../../recorded/format";
import { INHERITED_HOOK } from "../builtins/subclassHooks";
import type { Plugins } from "../extension/registry";
import { blankClass } from "../heap/hierarchy";
import { NONE, positional, UNKNOWN, type Binding, type PyClass, type Value } from "../heap/values";
import type { ClassRegistry, Machine } from "../machine";

/** Methods whose effect is had around `type.__new__`. Lookups go past them. */
function isTransparent(
  plugins: Plugins,
  cls: PyClass,
  name: string,
  isMetaclass: boolean,
): boolean {
  if (cls.module === "builtins") return false;
  if (name === "__init_subclass__") return plugins.ofClass("initSubclass", cls) !== undefined;
  return isMetaclass && (name === "__new__" || name === "__init__" || name === "__prepare__");
}

/** Gives each recorded or unresolved class one identity for the whole analysis. */
export class Classes implements ClassRegistry {
  readonly object: PyClass;
  readonly type: PyClass;
  private readonly known = new Map<string, PyClass>();
  private count = 0;
  private orderLengths = 0;
  private readonly lengths = new WeakMap<object, number>();

  constructor(
    private readonly vm: Pick<Machine, "python" | "paths" | "plugins" | "evaluation">,
    private readonly recordings: Recordings,
  ) {
    this.object = this.recorded("builtins:object");
    this.type = this.recorded("builtins:type");
  }

  add(cls: PyClass, evaluation = this.vm.evaluation): void {
    evaluation.classes.push(cls);
    this.lengths.set(evaluation, (this.lengths.get(evaluation) ?? 0) + cls.mro.length);
    this.orderLengths += cls.mro.length;
    if (++this.count > CLASS_COUNT_LIMIT) throw tooMany("The code", CLASS_COUNT_LIMIT, "classes");
    if (this.orderLengths > TOTAL_ORDER_LIMIT) {
      throw tooMany("The code", TOTAL_ORDER_LIMIT, "ancestors over all its classes");
    }
  }

  /** The classes of an evaluation that is discarded no longer count toward the limits. */
  release(evaluation: Machine["evaluation"]): void {
    this.count -= evaluation.classes.length;
    this.orderLengths -= this.lengths.get(evaluation) ?? 0;
    this.lengths.delete(evaluation);
  }

  recorded(ref: string): PyClass {
    const known = this.known.get(ref);
    if (known) return known;
    const [module = "", key = ""] = ref.split(":");
    const home = this.recordings.module(module);
    const facts = home?.classes[key];
    // Facts from an older Python may have a class under a name that is now an alias.
    const renamed =
      !facts && this.recordings.shelfOf(module) === "standard" && home?.names[key]?.class;
    if (renamed && renamed !== ref) return this.recorded(renamed);
    if (!facts) return this.placeholder(`${module}.${key}`, { kind: "class-facts-missing" });
    const qualname = key.replace(/#\d+$/, "");
    const cls = this.shared(facts.name ?? qualname.split(".").at(-1) ?? key, module, "library");
    this.known.set(ref, Object.assign(cls, { qualname, facts, ref }));
    this.fill(cls, facts);
    return cls;
  }

  /** Each use has its own reason for the name being unknown, so this one only stands in for it. */
  placeholder(name: string, reason: Reason = { kind: "computed" }): PyClass {
    const known = this.known.get(`?${name}`);
    if (known) return known;
    const isDotted = /^[\p{XID_Continue}.]+$/u.test(name);
    const cut = isDotted ? name.lastIndexOf(".") : -1;
    const cls = this.shared(name.slice(cut + 1), name.slice(0, Math.max(cut, 0)), "unknown");
    cls.bases = [this.object];
    cls.mro.push(this.object);
    cls.doubts = [{ kind: "unknown-base", subject: cls.name, reason }];
    this.known.set(`?${name}`, cls);
    return cls;
  }

  classicMetaclass(): PyClass {
    const cls = this.known.get("classobj") ?? this.shared("classobj", "__builtin__", "library");
    cls.bases = [this.object];
    cls.mro = [cls, this.object];
    this.known.set("classobj", cls);
    return cls;
  }

  private shared(name: string, module: string, origin: PyClass["origin"]): PyClass {
    const cls = blankClass(name, module, origin);
    cls.members.owner = this.vm.paths.shared;
    return cls;
  }

  private fill(cls: PyClass, facts: RecordedClass): void {
    cls.bases = facts.bases.map((base) => this.recorded(base));
    cls.mro.push(...facts.ancestors.map((ancestor) => this.recorded(ancestor)));
    cls.metaclass = facts.metaclass ? this.recorded(facts.metaclass) : null;
    cls.layout = facts.layout ? this.recorded(facts.layout) : null;
    cls.variableSize = facts.variableSize ?? false;
    cls.hasDict = facts.hasDict ?? false;
    cls.hasWeakref = facts.hasWeakref ?? false;
    cls.doubts = cls.mro.flatMap((one) => (one.origin === "unknown" ? one.doubts : []));
    if (this.vm.python === 2 && cls.module !== "builtins") {
      cls.doubts.push({ kind: "recorded-for-python-3", subject: cls.name });
    }
    const pack = this.recordings.packOf(cls.module);
    if (pack) cls.pack = pack.title;
    if (pack?.isBorrowed)
      cls.doubts.push({ kind: "borrowed-facts", subject: topOf(cls.module), pack: pack.title });
    const isMetaclass = facts.ancestors.includes("builtins:type");
    for (const [name, member] of Object.entries(facts.members)) {
      if (member.kind === "instance" || isTransparent(this.vm.plugins, cls, name, isMetaclass))
        continue;
      cls.members.set(name, this.member(cls, name, member));
    }
  }

  private member(cls: PyClass, name: string, { kind, class: ref, value }: RecordedMember): Binding {
    const callee: Value =
      name === "__init_subclass__" && cls.module !== "builtins"
        ? { kind: "native", name: INHERITED_HOOK, options: positional(cls) }
        : { kind: "native", name: `${cls.module}.${cls.qualname}.${name}` };
    if (ref) return { value: UNKNOWN, load: () => this.recorded(ref) };
    if (kind === "method") return { value: callee };
    if (kind === "classmethod" || kind === "staticmethod") {
      return { value: { kind: "wrapper", type: kind, callee } };
    }
    return { value: value === "None" ? NONE : UNKNOWN };
  }
}
