import type {
  ClassStatement,
  Expression,
  ExpressionOf,
  FunctionStatement,
  Statement,
  StatementOf,
} from "../../syntax/tree";
import type { LexicalScope } from "../lexicalScopes";
import type { Protocol } from "../operators";
import type { Point } from "./points";

interface StepAt<Kind, Node> {
  kind: Kind;
  node: Node;
  position: Point;
}

/** It follows the steps of its callee and of its arguments. */
export type CallStep = StepAt<"call", ExpressionOf<"call">>;

export interface ReadStep extends StepAt<"read", ExpressionOf<"attribute">> {
  /** "statement" if nothing is done with what is read. */
  role: "value" | "callee" | "statement";
}

/** Its node is a single target: a name, an attribute or an item. */
export interface WriteStep extends StepAt<"write", Expression> {
  /** "declare" is an annotation with no value, and "bind" the target of a `for` or a `with`. */
  how: "assign" | "declare" | "augment" | "bind" | "delete";
  /** Null if it has none of its own, as in `a, b = pair`. */
  value: Expression | null;
  statement: Statement;
  /** Its statement stands in a block of another, such as a branch or a loop. */
  isNested: boolean;
}

/** Syntax other than a call that looks up a special method of its node's value. */
export interface OperandStep extends StepAt<"operand", Expression> {
  protocol: Protocol;
}

export type TryStep = StepAt<"try", StatementOf<"try">>;

/** A class, or a function outside any function. Its body has a summary of its own. */
export type DefinitionStep = StepAt<"definition", ClassStatement | FunctionStatement>;

export type Step = CallStep | ReadStep | WriteStep | OperandStep | TryStep | DefinitionStep;

/** How a block ends: on no path early, on some, or always by `return` or `raise`. */
export type Ending = "open" | "sometimes" | "returns" | "raises";

/** A choice that no path avoids. */
export interface Choice {
  id: number;
  /** How many of its branches do not raise. */
  branches: number;
}

/** What the body of one function, class or module does, as far as its text shows. */
export interface Summary {
  scope: LexicalScope;
  /** In the order of evaluation. Those of a function's inner functions are among them. */
  steps: readonly Step[];
  /** The names that it reads, other than to unpack them into a call. */
  names: readonly string[];
  choices: readonly Choice[];
  ending: Ending;
}
