import {
  classOf,
  OBJECT_ID,
  type ClassId,
  type ClassInfo,
  type ClassMap,
} from "../../model/classes";
import { distinctDoubts, type Doubt } from "../../model/doubts";
import type { ComputedName, MethodCall, MethodFacts, MethodUse } from "../../model/methods";
import { mangle } from "../../model/names";
import { callChainOn, definitionDoubts, isPlaceholderInit } from "../calls/chain";
import { callTarget, excludeEachOther } from "../calls/targets";
import { ownerDoubts } from "../lookup/doubts";
import {
  behindProperty,
  findDefinition,
  isMethod,
  lineage,
  type Definition,
} from "../lookup/owners";
import { qualified } from "../lookup/results";
import { candidatesOf } from "./candidates";
import type { Flow, FlowStep } from "./types";

/** How a step is reached, which is known before what it runs. */
type Way = Pick<
  FlowStep,
  "attribute" | "via" | "conditional" | "chosenBy" | "isValue" | "isSetter"
>;

function isProperty(found: Definition | null): boolean {
  return found?.attribute.kind === "property";
}

function isCode(found: Definition | null): boolean {
  return (
    found !== null &&
    (isMethod(found.attribute) || isProperty(found) || found.attribute.method !== undefined)
  );
}

/** A container only keeps what it is given. */
const KEEPS = /\.(add|append|discard|get|index|insert|remove|setdefault)$/;

function inOrder({ calls, uses = [] }: MethodFacts): (MethodCall | MethodUse)[] {
  // A call such as `Parent.save(self)` is followed, and so hands `self` to no stranger.
  const isHarmless = (use: MethodUse): boolean =>
    use.how === "share" && (KEEPS.test(use.callee) || calls.some(({ turn }) => turn === use.turn));
  return [...uses.filter((use) => !isHarmless(use)), ...calls].sort(
    (a, b) => (a.turn ?? 0) - (b.turn ?? 0),
  );
}

/** Spells out each definition once, so the tree is no larger than the methods' own calls. */
class FlowWalk {
  private readonly spelled = new Map<MethodFacts, Set<ClassId>>();
  private readonly running = new Set<MethodFacts>();
  /** For each name that a method sets on the instance, that method. */
  private readonly setters = new Map<string, string>();
  private readonly heads = new Map<string, Pick<FlowStep, "neverRuns" | "doubts">>();

  constructor(
    private readonly classes: ClassMap,
    private readonly info: ClassInfo,
  ) {
    for (const owner of lineage(classes, info)) {
      for (const attribute of owner.attributes)
        for (const name of attribute.method?.sets ?? [])
          if (!this.setters.has(name)) this.setters.set(name, qualified({ owner, attribute }));
    }
  }

  find(name: string, receiver = this.info): Definition | null {
    return findDefinition(this.classes, receiver.mro ?? [], name);
  }

  /** A step that looks its name up from the start of the order. */
  lookUp(way: Way, receiver = this.info): FlowStep {
    const found = this.find(way.attribute, receiver);
    const { neverRuns, doubts } = this.head(way.attribute, found, receiver);
    const step = this.enter(
      isProperty(found) && way.via === "self" ? { ...way, via: "property" } : way,
      found,
      receiver,
      doubts,
    );
    return way.isSetter ? step : { ...step, neverRuns };
  }

  /** A protocol's `__init__` that is called first runs the next real one. */
  pastPlaceholder(): FlowStep[] {
    const real = callChainOn(this.classes, this.info, "__init__").entries[1];
    const way = { attribute: "__init__", via: "parent", conditional: false } as const;
    return real
      ? [this.enter(way, { owner: real.owner, attribute: real.attribute }, this.info, [])]
      : [];
  }

  private head(
    name: string,
    found: Definition | null,
    receiver: ClassInfo,
  ): Pick<FlowStep, "neverRuns" | "doubts"> {
    const key = `${receiver.id} ${name}`;
    const known = this.heads.get(key);
    if (known) return known;
    const { skipped, mayGoOn } = callChainOn(this.classes, receiver, name);
    const fallback = !found && this.find("__getattr__", receiver);
    const by = isProperty(found)
      ? undefined
      : (this.setters.get(name) ?? (fallback && qualified(fallback)));
    const doubts = [...ownerDoubts(this.classes, receiver, name)];
    if (by) doubts.push({ kind: "calls-own-attribute", subject: `self.${name}`, by });
    const head = {
      neverRuns: mayGoOn ? [] : skipped.filter(({ owner }) => owner.id !== OBJECT_ID),
      doubts,
    };
    this.heads.set(key, head);
    return head;
  }

  private enter(
    way: Way,
    target: Definition | null,
    receiver: ClassInfo,
    given: readonly Doubt[],
  ): FlowStep {
    const definition = target && !way.isSetter ? behindProperty(this.classes, target) : target;
    const { decorators = [], method, setter } = definition?.attribute ?? {};
    const facts = way.isSetter ? setter : method;
    const step: FlowStep = {
      ...way,
      definition,
      decorators,
      neverRuns: [],
      repeated: false,
      recursive: false,
      doubts: [...given, ...(definition ? definitionDoubts(definition) : [])],
      calls: [],
    };
    if (definition && facts) this.spellOut(step, definition, facts, receiver);
    step.doubts = distinctDoubts(step.doubts);
    return step;
  }

  private spellOut(
    step: FlowStep,
    definition: Definition,
    facts: MethodFacts,
    receiver: ClassInfo,
  ): void {
    const subject = qualified(definition);
    if (facts.doubt) step.doubts.push({ kind: "unclear-method", subject, cause: facts.doubt });
    const receivers = this.spelled.get(facts) ?? new Set();
    if (receivers.has(receiver.id)) {
      [step.repeated, step.recursive] = [true, this.running.has(facts)];
      return;
    }
    this.spelled.set(facts, receivers.add(receiver.id));
    this.running.add(facts);
    const made: MethodCall[] = [];
    let mayHaveRaised = false;
    for (const action of inOrder(facts)) {
      const conditional = Boolean(action.conditional) || mayHaveRaised;
      if ("how" in action) {
        if (action.how === "share")
          step.doubts.push({ kind: "shares-self", subject, callee: action.callee });
        else step.calls.push(...this.use(action, conditional, subject, receiver));
        continue;
      }
      const isTwin = (other: MethodCall): boolean =>
        other.via === action.via &&
        other.name === action.name &&
        other.class === action.class &&
        excludeEachOther(action, other);
      if (made.some(isTwin)) continue;
      made.push(action);
      const next = this.call(action, conditional, definition, receiver);
      if (next) step.calls.push(next);
      mayHaveRaised ||=
        !action.guarded && Boolean(next?.definition?.attribute.method?.alwaysRaises);
    }
    this.running.delete(facts);
  }

  private call(
    call: MethodCall,
    conditional: boolean,
    caller: Definition,
    receiver: ClassInfo,
  ): FlowStep | null {
    const attribute = call.name;
    if (call.via === "self") {
      const found = this.find(attribute, receiver);
      // A class that a variable holds, such as `self.form_class()`, runs nothing on `self`.
      const isData =
        found && !isCode(found) && !found.attribute.opaque && !found.attribute.descriptor;
      return isData ? null : this.lookUp({ attribute, via: "self", conditional }, receiver);
    }
    const target = callTarget(this.classes, receiver, caller.owner, call);
    const doubts: Doubt[] = [
      ...receiver.doubts,
      ...(target.doubt ? [{ ...target.doubt, subject: qualified(caller) }] : []),
    ];
    if (target.found && !call.args && !isCode(target.found) && doubts.length === 0) return null;
    const via = call.via === "named" ? "parent" : "super";
    return this.enter({ attribute, via, conditional }, target.found, target.receiver, doubts);
  }

  private use(
    use: Exclude<MethodUse, { how: "share" }>,
    conditional: boolean,
    subject: string,
    receiver: ClassInfo,
  ): FlowStep[] {
    if (use.how === "compute") return this.choose(use, subject, receiver);
    if (use.how === "special") {
      const found = use.names
        .map((name) => this.find(name, receiver))
        .find((one) => one && one.owner.id !== OBJECT_ID);
      if (!found || found.owner.module === "builtins") return [];
      const { name } = found.attribute;
      const names = name.endsWith("enter__") ? [name, name.replace("enter", "exit")] : [name];
      return names.map((attribute) =>
        this.lookUp({ attribute, via: "self", conditional }, receiver),
      );
    }
    const attribute = use.name;
    const found = this.find(attribute, receiver);
    if (!found || !isCode(found) || found.owner.id === OBJECT_ID) return [];
    const { cached, method, setter } = found.attribute;
    if (use.how === "write")
      return setter
        ? [this.lookUp({ attribute, via: "property", conditional, isSetter: true }, receiver)]
        : [];
    if (!isProperty(found))
      return [this.lookUp({ attribute, via: "self", conditional: true, isValue: true }, receiver)];
    // A later read of a cached property runs it only if no earlier one did.
    const mayBeCached = Boolean(cached && method && this.spelled.has(method));
    return [
      this.lookUp(
        { attribute, via: "property", conditional: conditional || mayBeCached },
        receiver,
      ),
    ];
  }

  private choose(computed: ComputedName, subject: string, receiver: ClassInfo): FlowStep[] {
    const { prefix, text, suffix } = computed;
    const way = { via: "computed", chosenBy: text, conditional: true } as const;
    const { names = [], doubts = [] } = candidatesOf(this.classes, receiver, computed) ?? {};
    const steps = names
      .filter((name) => isCode(this.find(name, receiver)))
      .map((attribute) => this.lookUp({ ...way, attribute }, receiver))
      .map((step) => ({ ...step, doubts: distinctDoubts([...step.doubts, ...doubts]) }));
    if (steps.length > 0) return steps;
    const attribute = prefix + suffix === "" ? text : `${prefix}{${text}}${suffix}`;
    return [
      this.enter({ ...way, attribute }, null, receiver, [
        ...doubts,
        { kind: "computed-name", subject, text: attribute },
      ]),
    ];
  }
}

/**
 * All that one call of a method runs on an instance of the class. Null if the class is sure to have
 * no method or property of that name. A private name is read as it would be inside the class.
 */
export function flowOf(classes: ClassMap, id: ClassId, written: string): Flow | null {
  const info = classOf(classes, id);
  const walk = new FlowWalk(classes, info);
  const attribute = mangle(info.name, written);
  const found = walk.find(attribute);
  const mayBeCode = found
    ? found.attribute.opaque
    : ownerDoubts(classes, info, attribute).length > 0;
  if (!info.mro || !(isCode(found) || mayBeCode)) return null;
  const root = walk.lookUp({ attribute, via: "self", conditional: false });
  if (found && isPlaceholderInit(found)) root.calls = walk.pastPlaceholder();
  return { info, root };
}
