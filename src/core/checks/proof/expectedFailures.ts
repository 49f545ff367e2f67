import type { Diagnostic } from "../../model/diagnostics";
import type { Place } from "../../model/source";
import type { Expression, FunctionStatement, Statement } from "../../syntax/tree";
import { childExpressions } from "../../syntax/walk";
import type { Sources } from "../sourceLines";
import { expressionsOf, holds, lastName, statementsIn, surroundingsOf } from "../surroundings";

const PARENTS: Record<string, string> = {
  KeyError: "LookupError",
  IndexError: "LookupError",
  ModuleNotFoundError: "ImportError",
  NotImplementedError: "RuntimeError",
  RecursionError: "RuntimeError",
};

const EXPECTING = /raises|assert_?raise|^suppress$/i;

/** Whether the classes that a clause or a call names take in the exception. A variable may. */
function takesIn(types: Expression | null, exception: string): boolean {
  if (types?.kind === "tuple") return types.items.some((item) => takesIn(item, exception));
  const name = types ? lastName(types) : "";
  const covering = [exception, PARENTS[exception], "Exception", "BaseException"];
  return covering.includes(name) || !/^_*[A-Z]/.test(name);
}

/** Such as `assertRaises(TypeError)`, or a test's own helper that is given the exception's class. */
function isExpecting(node: Expression, exception: string): boolean {
  if (node.kind !== "call") return false;
  const callee = lastName(node.callee);
  if (callee === "isinstance" || callee === "issubclass") return false;
  const given = node.args.map(({ value }) => value);
  if (given.some((one) => lastName(one) === exception)) return true;
  if (!EXPECTING.test(callee)) return false;
  const isClass = (one: Expression): boolean => /^_*[A-Z]/.test(lastName(one));
  return (
    takesIn(given[0] ?? null, exception) ||
    given.filter(isClass).some((one) => takesIn(one, exception))
  );
}

function catches(node: Statement, exception: string): boolean {
  if (node.kind === "with") return node.items.some(({ value }) => isExpecting(value, exception));
  if (node.kind !== "try") return false;
  // A clause that only cleans up and raises again does not expect it.
  return node.handlers.some(({ types, body }) => {
    const last = body.at(-1);
    return takesIn(types, exception) && !(last?.kind === "raise" && !last.value);
  });
}

/** What a statement hands to a call that expects the exception. */
function handedOver(node: Statement, exception: string): Expression[] {
  return expressionsOf(node)
    .filter((one) => isExpecting(one, exception))
    .flatMap((call) => childExpressions(call).slice(1));
}

function isHandedOver({ name }: FunctionStatement, body: Statement[], exception: string): boolean {
  return statementsIn(body).some((node) =>
    handedOver(node, exception).some((one) => one.kind === "name" && one.name === name),
  );
}

/** Whether the code around a place counts on its raising the exception. */
function isExpectedAt(sources: Sources, place: Place, exception: string): boolean {
  const { offset, statements } = surroundingsOf(sources, place);
  const isInside = (node: Statement): boolean =>
    (node.kind === "with" || node.kind === "try") && node.body.some((one) => holds(one, offset));
  const isInLambda = (node: Statement): boolean =>
    handedOver(node, exception).some((one) => one.kind === "lambda" && holds(one, offset));
  const functions = statements.filter((node) => node.kind === "def");
  const [outer] = functions;
  // A function runs when it is called, so a `try` around its definition catches nothing from it.
  const running = statements.slice(statements.findLastIndex(({ kind }) => kind === "def") + 1);
  if (running.some((node) => (isInside(node) && catches(node, exception)) || isInLambda(node)))
    return true;
  if (!outer) return false;
  if (functions.length === 1) {
    const isMethod = statements.some((node) => node.kind === "class" && node.start < outer.start);
    return !isMethod && isHandedOver(outer, sources.get(place.file)?.body ?? [], exception);
  }
  // A test that expects the exception has made its own functions and classes to raise it.
  return statementsIn(outer.body).some(
    (node) => catches(node, exception) || handedOver(node, exception).length > 0,
  );
}

/**
 * Makes a note of a finding that the code counts on: at its own place, or at each of the `triggers`,
 * which are the calls that lead there.
 */
export function notedIfExpected(
  sources: Sources,
  finding: Diagnostic,
  exception: string,
  triggers: readonly Place[] = [],
): Diagnostic {
  const expects = (place: Place): boolean => isExpectedAt(sources, place, exception);
  if (!expects(finding) && !(triggers.length > 0 && triggers.every(expects))) return finding;
  const message = `${finding.message.replace(/[^.]$/, "$&.")} The code around it expects that.`;
  return { ...finding, severity: "info", message };
}
