import type { ParameterKind } from "../model/methods";

/** Offsets into the file's text, in UTF-16 units. */
export interface Range {
  start: number;
  end: number;
}

export type Constant = string | number | boolean | null;

export interface Argument {
  /** Set for a keyword argument. */
  name: string | null;
  unpack: "" | "*" | "**";
  value: Expression;
}

export interface Parameter {
  name: string;
  kind: ParameterKind;
  annotation: Expression | null;
  default: Expression | null;
}

export interface LoopClause {
  target: Expression;
  iterable: Expression;
  conditions: Expression[];
}

export type Expression = Range &
  (
    | { kind: "name"; name: string }
    | { kind: "constant"; value: Constant }
    | { kind: "opaque"; type: "bytes" | "ellipsis" | "float" | "complex" | "int" }
    | { kind: "template"; parts: (string | Expression)[]; plain: boolean }
    | { kind: "attribute"; object: Expression; name: string }
    | { kind: "subscript"; object: Expression; index: Expression }
    | { kind: "slice"; bounds: (Expression | null)[] }
    | { kind: "call"; callee: Expression; args: Argument[] }
    | { kind: "tuple" | "list" | "set"; items: Expression[] }
    | { kind: "dict"; entries: { key: Expression | null; value: Expression }[] }
    /** Also `*x`, `await x` and `yield x`. */
    | { kind: "unary"; operator: string; operand: Expression }
    /** A run of operators of one precedence, kept flat so that long sums make no deep trees. */
    | { kind: "binary" | "compare" | "boolean"; operators: string[]; operands: Expression[] }
    | { kind: "conditional"; test: Expression; ifTrue: Expression; ifFalse: Expression }
    | { kind: "lambda"; parameters: Parameter[]; body: Expression }
    | { kind: "named"; name: string; value: Expression }
    | {
        kind: "comprehension";
        form: "list" | "set" | "dict" | "generator";
        /** For a dict, a tuple of the key and the value. */
        element: Expression;
        clauses: LoopClause[];
      }
  );

export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { kind: Kind };

export interface ImportedName {
  name: string;
  alias: string | null;
}

export interface Branch {
  test: Expression;
  body: Statement[];
}

export interface Handler extends Range {
  types: Expression | null;
  name: string | null;
  body: Statement[];
}

export interface MatchCase {
  /** The names that the pattern may bind. */
  captures: string[];
  body: Statement[];
}

interface NamedBlock extends Range {
  name: string;
  nameRange: Range;
  decorators: Expression[];
  typeParameters: string[];
  readonly body: Statement[];
}

/** Its range starts at `def` or `async`, after the decorators. Reading `body` parses it. */
export interface FunctionStatement extends NamedBlock {
  kind: "def";
  isAsync: boolean;
  readonly isGenerator: boolean;
  parameters: Parameter[];
  returns: Expression | null;
  /** Whether a class statement stands anywhere inside it. */
  readonly holdsClass: boolean;
  /** The first statement of its body, at least if that is a docstring. Parses no more than that. */
  readonly opening: Statement | undefined;
  /** False only if its body does not hold this text. Parses nothing. */
  mayMention(text: string): boolean;
}

/** Its range starts at `class`, after the decorators. */
export interface ClassStatement extends NamedBlock {
  kind: "class";
  args: Argument[];
  /** The header has a syntax error, so `args` holds only what could be read. */
  broken: boolean;
}

export type Statement =
  | FunctionStatement
  | ClassStatement
  | (Range &
      (
        | { kind: "expression"; value: Expression }
        | {
            kind: "assign";
            targets: Expression[];
            annotation: Expression | null;
            value: Expression | null;
          }
        | { kind: "augment"; target: Expression; operator: string; value: Expression }
        | { kind: "delete"; targets: Expression[] }
        | { kind: "return" | "raise"; value: Expression | null }
        | { kind: "pass" | "break" | "continue" }
        | { kind: "global" | "nonlocal"; names: string[] }
        | { kind: "typeAlias"; name: string }
        | { kind: "import"; names: ImportedName[] }
        | { kind: "from"; level: number; module: string; names: ImportedName[] }
        | { kind: "if"; branches: Branch[]; otherwise: Statement[] }
        | { kind: "while"; test: Expression; body: Statement[]; otherwise: Statement[] }
        | {
            kind: "for";
            target: Expression;
            iterable: Expression;
            body: Statement[];
            otherwise: Statement[];
          }
        | {
            kind: "try";
            body: Statement[];
            handlers: Handler[];
            otherwise: Statement[];
            cleanup: Statement[];
          }
        | {
            kind: "with";
            items: { value: Expression; target: Expression | null }[];
            body: Statement[];
          }
        | { kind: "match"; subject: Expression; cases: MatchCase[] }
        /** A line with a syntax error: the names that it may have bound, and the block under it. */
        | { kind: "broken"; names: string[]; body: Statement[] }
      ));

export type StatementOf<Kind extends Statement["kind"]> = Statement & { kind: Kind };

export interface SyntaxProblem extends Range {
  message: string;
  /** Python 2 accepts it, and the tree holds what it means there. */
  validInPython2: boolean;
}

export interface ParsedFile {
  readonly text: string;
  readonly lineStarts: Int32Array;
  readonly body: Statement[];
  /** Reading them parses every function body. */
  readonly problems: SyntaxProblem[];
  /** Whether an error showed without parsing the function bodies, which may hold others. */
  readonly isPlainlyBroken: boolean;
  readonly tokenCount: number;
}

export type FunctionNode = FunctionStatement | ExpressionOf<"lambda">;

export interface SourceUnit {
  path: string;
  parsed: ParsedFile;
  /** Whether the user gave it, as opposed to its being found on the search path. */
  inProject: boolean;
  /** It is the `.pyi` of a compiled module, so its bases may be false and its bodies are empty. */
  isStub?: boolean;
}

/** The Python type of a constant, by its `typeof`. */
export const LITERAL_TYPES: Record<string, string> = {
  string: "str",
  number: "int",
  boolean: "bool",
};
