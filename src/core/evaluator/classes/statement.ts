import type { ClassStatement, Expression } from "../../syntax/tree";
import { dottedName } from "../../syntax/walk";
import { evaluateArguments } from "../evaluate/expressions";
import { itemsOf } from "../heap/containers";
import { blankClass } from "../heap/hierarchy";
import { eitherOf, optionsOf, valueOf } from "../heap/paths";
import { bind, failClassBody, findBinding, innerScope, runtimeName } from "../heap/scopes";
import {
  errorText,
  positional,
  UNKNOWN,
  type Arguments,
  type Dict,
  type Failure,
  type PyClass,
  type Scope,
  type Value,
} from "../heap/values";
import { runBodyOf } from "../importing/bodies";
import { raiseError, type Machine } from "../machine";
import { BaseResolver, type WrittenValue } from "./bases";
import { adoptBases, runHook, winningMetaclass } from "./construct";
import { addOwnDoubt, creationFails } from "./failures";
import { callMetaclass } from "./metaclasses";
import { IMPLICIT_NAMES, implicitNames, noteUnlisted, prepareNamespace } from "./namespace";

interface Header {
  resolver: BaseResolver;
  metaclass: Value | undefined;
  keywords: Arguments;
}

/** `class Box[T]` evaluates its bases with `T` in scope, and gains `Generic[T]` as the last one. */
function withTypeParameters(vm: Machine, node: ClassStatement, scope: Scope): [Scope, Value[]] {
  if (node.typeParameters.length === 0) return [scope, []];
  const { generics } = vm.plugins;
  const inner = innerScope(vm, scope, "function");
  if (scope.kind === "class") inner.names = new Map(scope.names);
  const parameters = node.typeParameters.map((name): Value => {
    const value = generics?.typeParameter(vm, name) ?? UNKNOWN;
    inner.names.set(name, { value });
    return value;
  });
  return [inner, [generics?.implicitBase(vm, parameters) ?? UNKNOWN]];
}

function evaluateHeader(vm: Machine, cls: PyClass, node: ClassStatement, outer: Scope): Header {
  const [scope, implicit] = withTypeParameters(vm, node, outer);
  const isBase = ({ name, unpack }: ClassStatement["args"][number]): boolean =>
    name === null && unpack !== "**";
  let relayed: Value | undefined;
  const written = node.args.filter(isBase).flatMap((argument): WrittenValue[] => {
    const value = vm.evaluate(argument.value, scope);
    const header =
      value.kind === "native" &&
      value.options &&
      vm.plugins.named("headers", value.name)?.(value.options);
    if (header) {
      relayed = header.metaclass;
      return header.bases.map((one) => ({ argument, value: one }));
    }
    const values = argument.unpack ? (itemsOf(value) ?? [UNKNOWN]) : [value];
    return values.map((one) => ({ argument, value: one }));
  });
  const keywords = evaluateArguments(
    vm,
    node.args.filter((one) => !isBase(one)),
    scope,
  );
  const resolver = new BaseResolver(vm, cls, scope);
  resolver.resolve(written, implicit);

  let metaclass = keywords.keywords.get("metaclass") ?? relayed;
  keywords.keywords.delete("metaclass");
  if (metaclass && metaclass.kind !== "function") {
    const argument = node.args.find(({ name }) => name === "metaclass");
    metaclass = resolver.classFor(metaclass, argument ? resolver.label(argument) : "metaclass");
  }
  if (keywords.moreKeywords) addOwnDoubt(cls, { kind: "unpacked-keywords", subject: cls.name });
  if (node.broken) {
    resolver.isGuess = true;
    resolver.failure = null;
    addOwnDoubt(cls, { kind: "broken-header", subject: cls.name });
  }
  return { resolver, metaclass, keywords };
}

function runBody(
  vm: Machine,
  cls: PyClass,
  node: ClassStatement,
  outer: Scope,
  prepared: Dict | null,
): Failure | null {
  const scope = innerScope(vm, outer, "class", `${cls.qualname}.`);
  scope.owner = { name: node.name, cls };
  scope.annotations = cls.annotations;
  for (const entry of [...(prepared?.entries ?? []), ...implicitNames(cls)])
    scope.names.set(...entry);
  if (prepared) scope.asDict = { ...prepared, entries: scope.names };
  scope.body = { epoch: vm.paths.epoch, tryDepth: vm.state.tryDepth, range: node };
  const { hook, tentative } = vm.state;
  Object.assign(vm.state, { hook: null, tentative: false });
  runBodyOf(vm, node, node.body, scope);
  Object.assign(vm.state, { hook, tentative, raised: null });
  cls.members = scope.names;
  if (scope.asDict) noteUnlisted(cls, scope.asDict, prepared ? "the metaclass" : "locals()");
  for (const name of IMPLICIT_NAMES) if (!scope.names.get(name)?.site) scope.names.delete(name);
  const { error } = scope.body;
  return error ? creationFails(error.type, error.message) : null;
}

/** Python 2 takes the metaclass from the body or, for a class without bases, from the module. */
function python2Metaclass(cls: PyClass, { resolver }: Header, scope: Scope): Value | undefined {
  const inherited =
    resolver.bases.length === 0 ? scope.module.names.get("__metaclass__") : undefined;
  const binding = cls.members.get("__metaclass__") ?? inherited;
  const value = binding && valueOf(binding);
  return value && value.kind !== "function" ? resolver.classFor(value, "__metaclass__") : value;
}

/** What is not known of a class, such as an ancestor's metaclass, may be what lets Python accept it. */
function doubtFailure(cls: PyClass): void {
  const { failure, doubts } = cls;
  const isKnown = doubts.every(({ kind }) =>
    ["assumed-import", "recorded-for-python-3", "borrowed-facts"].includes(kind),
  );
  if (!failure || isKnown || failure.kind === "duplicate-base") return;
  cls.failure = null;
  addOwnDoubt(cls, { kind: "may-be-rejected", subject: cls.name, error: errorText(failure.error) });
}

/** A recorded class may build on one of the project's, which then stands twice in the order. */
function doubtRecordedTwin(cls: PyClass): void {
  if (cls.bases.length < 2) return;
  const ancestors = cls.mro.slice(1);
  const refs = new Set(ancestors.map(({ ref }) => ref));
  const twin = ancestors.find((one) => !one.ref && refs.has(`${one.module}:${one.qualname}`));
  if (twin) addOwnDoubt(cls, { kind: "also-recorded", subject: twin.name });
}

function prepare(
  vm: Machine,
  cls: PyClass,
  { resolver, metaclass, keywords }: Header,
): Dict | null {
  if (vm.python === 2 || resolver.failure || (metaclass && metaclass.kind !== "class")) return null;
  const winner = winningMetaclass(vm, metaclass ?? null, resolver.bases);
  return "culprits" in winner ? null : prepareNamespace(vm, cls, winner, resolver.bases, keywords);
}

function build(vm: Machine, cls: PyClass, header: Header, scope: Scope): Value {
  const { resolver, keywords } = header;
  const { bases } = resolver;
  const explicit =
    vm.python === 2 ? (python2Metaclass(cls, header, scope) ?? header.metaclass) : header.metaclass;
  cls.classic = vm.python === 2 && !explicit && bases.every((base) => base.classic);
  adoptBases(vm, cls, bases);
  if (cls.classic) cls.metaclass = vm.classes.classicMetaclass();
  if (resolver.failure) {
    // The statement fails before its bases matter, so what is unknown about them changes nothing.
    const isSure = resolver.failure.kind !== "metaclass-conflict" && !resolver.isGuess;
    if (isSure || resolver.failure.kind === "invalid-base") cls.doubts = [];
    cls.failure = resolver.failure;
    return cls;
  }
  if (cls.classic) return cls;
  const maker =
    explicit && explicit.kind !== "class"
      ? explicit
      : winningMetaclass(vm, explicit ?? null, bases);
  let result: Value = cls;
  if ("culprits" in maker) cls.failure = maker;
  else result = callMetaclass(vm, cls, maker, bases, keywords);
  if (resolver.isGuess) cls.failure = null;
  doubtRecordedTwin(cls);
  doubtFailure(cls);
  return result;
}

/** A decorator is taken to return its class, unless its source shows otherwise. */
function decorate(
  vm: Machine,
  cls: PyClass,
  value: Value,
  decorator: Value,
  node: Expression,
): Value {
  const by = `@${dottedName(node.kind === "call" ? node.callee : node) ?? "decorator"}`;
  const args = positional(value);
  if (cls.creation) args.call = { scope: cls.creation.scope, range: node };
  let result = value;
  const hook = { cls: value.kind === "class" ? value : cls, by, isDecorator: true };
  const failure = runHook(vm, hook, () => (result = vm.call(decorator, args)));
  cls.failure ??= failure;
  const known = optionsOf(result).filter((one) => one.kind !== "unknown" || one.realType);
  const isPartlyKnown = known.length < optionsOf(result).length;
  return known.length === 0 || (isPartlyKnown && !known.includes(value)) ? value : eitherOf(known);
}

export function runClassStatement(vm: Machine, node: ClassStatement, scope: Scope): void {
  const cls = blankClass(node.name, scope.module.name, "source");
  if (scope.outerNames?.get(node.name) !== "global") cls.qualname = scope.prefix + node.name;
  const decorators = node.decorators.map((one) => ({ node: one, value: vm.evaluate(one, scope) }));
  const assumed = vm.state.assumptions.length;
  const provisional = vm.state.callDepth > 0;
  cls.creation = {
    scope,
    range: node,
    statement: node,
    written: [],
    provisional,
    assumptions: [],
  };

  const header = evaluateHeader(vm, cls, node, scope);
  cls.creation.assumptions = [...new Set(vm.state.assumptions.slice(assumed))];
  for (const { name, statement } of cls.creation.assumptions) {
    addOwnDoubt(cls, { kind: "assumed-import", subject: name, statement });
  }
  if (scope.source.isStub) addOwnDoubt(cls, { kind: "from-stub", subject: cls.name });
  const raisedByBody = runBody(vm, cls, node, scope, prepare(vm, cls, header));
  let value = build(vm, cls, header, scope);
  const failsBeforeBody = header.resolver.failure ?? cls.failure?.kind === "metaclass-conflict";
  if (raisedByBody && !failsBeforeBody) cls.failure = raisedByBody;
  if (cls.failure && provisional && vm.paths.speculating) {
    // The condition that was not settled may be the very one that guards against this.
    cls.failure = null;
    addOwnDoubt(cls, { kind: "may-fail", subject: cls.name });
  }
  vm.classes.add(cls);
  for (const decorator of decorators.toReversed()) {
    if (cls.failure) break;
    value = decorate(vm, cls, value, decorator.value, decorator.node);
    doubtFailure(cls);
  }

  const site = {
    source: scope.source,
    range: node.nameRange,
    writtenName: node.name,
    statement: node,
  };
  if (!cls.failure) return bind(vm, scope, node.name, { value, site });
  // A statement that fails leaves an earlier binding of its name in place.
  if (!findBinding(scope, runtimeName(scope, node.name))) {
    bind(vm, scope, node.name, { value: { kind: "failed", cls }, site });
  }
  failClassBody(vm, scope, cls.failure.error);
  if (vm.state.tryDepth > 0) raiseError(vm, cls.failure.error);
}
