import { creationFails } from "../../evaluator/classes/failures";
import type { Truth } from "../../evaluator/evaluate/truth";
import {
  descendsFrom,
  findMember,
  isFullyKnown,
  markAltered,
  markNameAltered,
  removeMember,
} from "../../evaluator/heap/hierarchy";
import {
  NONE,
  positional,
  tuple,
  UNKNOWN,
  type Failure,
  type PyClass,
} from "../../evaluator/heap/values";
import type { Machine } from "../../evaluator/machine";
import { renewAbstracts } from "../abc/abstracts";
import { annotationText } from "../shared/declarations";
import { generate, method, ORDER_METHODS, type Member } from "../shared/generated";
import { setFields } from "../shared/libraryFields";
import {
  declaredFields,
  ignoredFields,
  initSignature,
  isAnyChecked,
  misplacedField,
  withInherited,
  type Field,
} from "./fields";
import { both, not, some, type Options } from "./options";

const COMPARISON = method("(self, other)");
const SETATTR = method("(self, name, value)");
const OWN_SETATTR = "__attrs_own_setattr__";

/** Unlike `@dataclass`, attrs replaces what the body wrote. */
function write(cls: PyClass, by: string, when: Truth, members: Record<string, Member>): void {
  for (const [name, member] of Object.entries(members)) {
    if (when === null) markNameAltered(cls, name, { by, reach: "sets" });
    if (!when) continue;
    cls.members.delete(name);
    generate(cls, by, { [name]: member });
  }
}

/** Whether the `__setattr__` that the class has by now is of this kind. */
function hasSetter(cls: PyClass, kind: "frozen" | "hooks"): Truth {
  const decider = cls.mro.find(
    (one) => one.members.has("__setattr__") || one.attrs?.setter === "unsure",
  );
  const isRecorded = decider?.facts?.members.__attrs_attrs__ !== undefined;
  if (decider?.attrs?.setter === "unsure" || isRecorded || cls.doubts.length > 0) return null;
  return decider?.attrs?.setter === kind;
}

function addComparisons(cls: PyClass, options: Options, isFrozen: Truth): void {
  const { by, isModern } = options.flavour;
  const isPlain = not(both(options.isOn("auto_exc"), descendsFrom(cls, "builtins:BaseException")));
  const eq = both(isPlain, options.writes(options.given("cmp", "eq"), ["__eq__", "__ne__"]));
  const ordered = isModern ? options.isOn("order") : options.given("cmp", "order", "eq");
  const order = both(isPlain, options.writes(ordered, ORDER_METHODS));
  const asked = options.given("unsafe_hash", "hash");
  const follows = both(eq, not(options.detects("__hash__")));
  const hash = both(isPlain, asked === undefined ? both(follows, isFrozen) : asked);
  const isUnhashable = asked === undefined && both(follows, not(isFrozen));

  write(cls, by, eq, { __eq__: COMPARISON, __ne__: COMPARISON });
  write(cls, by, order, Object.fromEntries(ORDER_METHODS.map((name) => [name, COMPARISON])));
  write(cls, by, hash, { __hash__: method("(self)") });
  if (isUnhashable) cls.members.set("__hash__", { value: NONE, generated: { by } });
  else write(cls, by, isUnhashable, { __hash__: {} });
}

function addSetter(
  cls: PyClass,
  options: Options,
  fields: readonly Field[],
  isFrozen: Truth,
): NonNullable<PyClass["attrs"]>["setter"] {
  const { by, isModern } = options.flavour;
  const isCustom = options.given("on_setattr") !== undefined || fields.some((f) => f.hasOwnHook);
  const hasHooks = both(not(isFrozen), isCustom ? null : both(isModern, isAnyChecked(fields)));
  const hasNone = not(some([isFrozen, hasHooks]));
  // A parent's hooks are for the parent's fields, so attrs puts the plain method back.
  const resets = both(hasNone, hasSetter(cls, "hooks"));
  write(cls, by, isFrozen, { __setattr__: SETATTR, __delattr__: method("(self, name)") });
  write(cls, by, some([hasHooks, resets]), { __setattr__: SETATTR, [OWN_SETATTR]: {} });
  write(cls, by, both(hasNone, options.isOn("slots")), { [OWN_SETATTR]: {} });
  if (isFrozen) return "frozen";
  return hasHooks ? "hooks" : hasNone ? "other" : "unsure";
}

function addSlots(cls: PyClass, options: Options, fields: readonly Field[]): void {
  const { by } = options.flavour;
  const cached = [...cls.members].flatMap(([name, { value }]) =>
    value.kind === "instance" && descendsFrom(value.cls, "functools:cached_property") ? name : [],
  );
  const own = fields.flatMap(({ name, owner }) => (owner === cls ? name : []));
  for (const { name, owner } of fields) if (owner !== cls) removeMember(cls, name, by);
  // A cached property becomes a slot that `__getattr__` fills.
  write(cls, by, cached.length > 0, { __getattr__: method("(self, item)") });
  const hashCache = options.isOn("cache_hash") ? ["_attrs_cached_hash"] : [];
  for (const name of [...own, ...cached, ...hashCache]) {
    const site = cls.members.get(name)?.site ?? cls.annotations.get(name)?.site;
    if (findMember(cls.mro.slice(1), name)?.binding.generated?.kind !== "slot") cls.layout = cls;
    const generated = { by, kind: "slot" } as const;
    cls.members.set(name, { value: UNKNOWN, generated, ...(site && { site }) });
  }
  cls.members.set("__slots__", { value: tuple(null), generated: { by } });
  cls.hasDict = cls.bases.some((base) => base.hasDict);
  cls.hasWeakref =
    options.isOn("weakref_slot") !== false || cls.bases.some((base) => base.hasWeakref);
}

function addMethods(cls: PyClass, options: Options, fields: readonly Field[], open: boolean): void {
  const { by } = options.flavour;
  const init = method(open ? "(self, *args, **kwargs)" : initSignature(fields));
  const writesInit = options.writes(options.given("init"), ["__init__"]);
  const pickling = { __getstate__: method("(self)"), __setstate__: method("(self, state)") };
  const pickles = options.writes(
    options.given("getstate_setstate"),
    Object.keys(pickling),
    options.isOn("slots"),
  );
  write(cls, by, writesInit, { __init__: init });
  write(cls, by, not(writesInit), { __attrs_init__: init });
  write(cls, by, options.writes(options.given("repr"), ["__repr__"]), {
    __repr__: method("(self)"),
  });
  write(cls, by, options.isOn("str"), { __str__: method("(self)") });
  write(cls, by, pickles, pickling);
  write(cls, by, both(options.isOn("match_args"), !cls.members.has("__match_args__")), {
    __match_args__: {},
  });
  write(cls, by, true, { __attrs_attrs__: {}, __attrs_props__: {} });
  generate(cls, by, { __replace__: method("(self, /, **changes)") });
}

function listFields(cls: PyClass, fields: readonly Field[], isPartial: boolean): void {
  const listed = fields.map(({ name, owner }) => {
    const type = annotationText(owner, name);
    return { name, owner, ...(type && { type }) };
  });
  setFields(cls, "attrs", listed, { ignored: ignoredFields(cls, fields), isPartial });
  cls.fieldNames = new Set(fields.map(({ name }) => name));
  cls.unsetFields = fields.flatMap(({ name, inInit, hasDefault }) =>
    inInit === false && hasDefault === false ? name : [],
  );
}

/** What `attr.s` and `define` do to a class. */
export function makeAttrsClass(vm: Machine, cls: PyClass, options: Options): Failure | null {
  const { by, isModern } = options.flavour;
  const declared = declaredFields(vm, cls, options);
  if ("culprits" in declared) return declared;
  const { suspects } = declared;
  const fields = withInherited(cls, declared.fields);
  const isOpen =
    !suspects ||
    options.value("field_transformer") !== undefined ||
    cls.mro.some(({ facts }) => facts?.members.__attrs_attrs__);
  const isPartial = isOpen || suspects.length > 0;
  // The old decorator has an order of its own for several bases, and may make inherited fields keyword-only.
  const isOrderKnown =
    !isPartial &&
    isFullyKnown(cls.mro) &&
    options.given("force_kw_only") === undefined &&
    (isModern || (cls.mro.every(({ bases }) => bases.length < 2) && !options.isOn("kw_only")));
  const misplaced = isOrderKnown && misplacedField(fields);
  if (misplaced) {
    const lead =
      "No mandatory attributes allowed after an attribute with a default value or factory.";
    const culprit = `Attribute(name='${misplaced.name}', ...)`;
    return creationFails("ValueError", `${lead}  Attribute in question: ${culprit}`);
  }
  const isFrozen = some([options.isOn("frozen"), hasSetter(cls, "frozen")]);
  if (both(isFrozen, options.detects("__setattr__")))
    return creationFails("ValueError", "Can't freeze a class with a custom __setattr__.");

  listFields(cls, fields, isPartial);
  addMethods(cls, options, fields, isPartial || cls.libraryFields?.isPartial === true);
  addComparisons(cls, options, isFrozen);
  cls.attrs = { declared: declared.fields, setter: addSetter(cls, options, fields, isFrozen) };
  const slots = options.isOn("slots");
  if (slots) addSlots(cls, options, fields);
  else if (!options.value("these"))
    for (const { name } of declared.fields) removeMember(cls, name, by);

  const unsure = slots === null ? ["__slots__", ...(cls.fieldNames ?? [])] : [];
  for (const name of unsure) markNameAltered(cls, name, { by, reach: "sets" });
  for (const name of slots ? [] : (suspects ?? []))
    markNameAltered(cls, name, { by, reach: "data" });
  if (!suspects || options.value("field_transformer")) markAltered(cls, { by, reach: "data" });
  renewAbstracts(vm, cls);
  const hookOwner = findMember(cls.mro, "__attrs_init_subclass__")?.owner;
  if (hookOwner && hookOwner !== cls)
    vm.call(vm.attribute(cls, "__attrs_init_subclass__"), positional());
  return null;
}
