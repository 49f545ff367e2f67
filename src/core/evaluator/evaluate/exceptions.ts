import type { Handler, StatementOf } from "../../syntax/tree";
import { dottedName } from "../../syntax/walk";
import { addOwnDoubt } from "../classes/failures";
import { bind, failClassBody } from "../heap/scopes";
import { textOf, UNKNOWN, type Scope } from "../heap/values";
import { failImport } from "../importing/failures";
import { builtinException, showsObjects, type Flow, type Machine, type Raised } from "../machine";
import { followPath, joinPaths } from "./branches";

const IMPORT_ERRORS = new Set(["ImportError", "ModuleNotFoundError"]);

/** The names that it catches. `BaseException` stands for a bare `except`. */
function caughtNames({ types }: Handler): string[] {
  if (!types) return ["BaseException"];
  const nodes = types.kind === "tuple" ? types.items : [types];
  return nodes.map((node) => dottedName(node)?.split(".").at(-1) ?? "BaseException");
}

function catches(handler: Handler, raised: Raised | null): boolean {
  return !raised?.types.length || caughtNames(handler).some((name) => raised.types.includes(name));
}

export function runRaise(vm: Machine, node: StatementOf<"return" | "raise">, scope: Scope): Flow {
  const value = node.value ? vm.evaluate(node.value, scope) : UNKNOWN;
  const cls = value.kind === "instance" ? value.cls : value.kind === "class" ? value : null;
  const args = value.kind === "instance" ? value.args.positional : [];
  const message = args.length === 1 ? textOf(args[0]) : null;
  const error = cls?.facts && message !== null ? { type: cls.name, message } : null;
  vm.state.raised = { types: cls?.mro.map(({ name }) => name) ?? [], error };
  if (error) failClassBody(vm, scope, error);
  if (scope.kind === "module")
    failImport(vm, { raised: vm.state.raised, isSure: true, isBlocked: false });
  return "raise";
}

function runHandler(vm: Machine, handler: Handler, scope: Scope): Flow {
  if (handler.name) bind(vm, scope, handler.name, { value: UNKNOWN });
  const flow = vm.run(handler.body, scope);
  if (handler.name && vm.python === 3) bind(vm, scope, handler.name, undefined);
  return flow;
}

function runGuarded(vm: Machine, node: StatementOf<"try">, scope: Scope): Flow {
  const { state } = vm;
  const { risks, importRisks } = state;
  let raised = null as Raised | null;
  let stoppedAt = 0;
  let isRisky = false;
  let mayEndSooner = false;
  const body = followPath(vm, scope, () => {
    state.tryDepth++;
    let flow: Flow = "normal";
    for (; flow === "normal" && stoppedAt < node.body.length; stoppedAt++) {
      flow = vm.run(node.body.slice(stoppedAt, stoppedAt + 1), scope);
    }
    state.tryDepth--;
    ({ raised } = state);
    isRisky = state.risks > risks;
    mayEndSooner = state.tentative && showsObjects(state);
    if (flow !== "normal") return flow;
    stoppedAt = -1;
    return vm.run(node.otherwise, scope);
  });

  // An earlier step may raise what a clause does catch.
  const isOpen = mayEndSooner && !node.handlers.some((handler) => catches(handler, raised));
  if (body.result === "raise" && stoppedAt >= 0 && !isOpen) {
    vm.paths.join([body.changes]);
    // The classes in the part that is skipped are still worth showing.
    const skipped = [...node.body.slice(stoppedAt), ...node.otherwise];
    const { failure, classes } = vm.evaluation;
    const madeBefore = classes.length;
    const missed = state.callDepth === 0 && followPath(vm, scope, () => vm.run(skipped, scope));
    vm.evaluation.failure = failure;
    for (const cls of classes.slice(madeBefore).filter((one) => one.failure)) {
      cls.failure = null;
      addOwnDoubt(cls, { kind: "may-fail", subject: cls.name });
    }
    const handler = node.handlers.find((candidate) => catches(candidate, raised));
    const flow = handler ? runHandler(vm, handler, scope) : "raise";
    if (!handler) state.raised = raised;
    if (!handler && raised && scope.kind === "module")
      failImport(vm, { raised, isSure: true, isBlocked: false });
    // Where the import does succeed they are defined, so their absence is no error to report.
    for (const [name, binding] of (missed && missed.changes.get(scope.names)) || []) {
      const value = { kind: "unknown", name, reason: { kind: "earlier-import-fails" } } as const;
      if (binding && !scope.names.has(name))
        vm.paths.write(scope.names, name, { value, maybe: true });
    }
    return flow;
  }

  const imports = node.body.some(({ kind }) => kind === "import" || kind === "from");
  const mayRun = (handler: Handler): boolean =>
    (state.importRisks > importRisks &&
      catches(handler, builtinException("ModuleNotFoundError"))) ||
    (isRisky && !(imports && caughtNames(handler).every((name) => IMPORT_ERRORS.has(name))));
  const handled = node.handlers
    .filter(mayRun)
    .map((handler) => followPath(vm, scope, () => runHandler(vm, handler, scope)));
  return joinPaths(vm, scope, [body, ...handled]);
}

export function runTry(vm: Machine, node: StatementOf<"try">, scope: Scope): Flow {
  const flow = node.handlers.length > 0 ? runGuarded(vm, node, scope) : vm.run(node.body, scope);
  const { raised } = vm.state;
  vm.state.raised = null;
  const cleanup = vm.run(node.cleanup, scope);
  vm.state.raised ??= raised;
  return cleanup === "normal" ? flow : cleanup;
}
