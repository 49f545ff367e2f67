import type { Token } from "../tokens/tokens";
import type {
  Expression,
  FunctionNode,
  FunctionStatement,
  Parameter,
  Range,
  Statement,
} from "../tree";
import { LazyBody, type FunctionBody } from "./functionBody";

interface Header extends Pick<
  FunctionStatement,
  "decorators" | "typeParameters" | "isAsync" | "parameters" | "returns"
> {
  /** Whether a `yield` has been seen already, as in a default value. */
  yields: boolean;
}

function isComputed(node: Expression | null): node is Expression {
  return node !== null && node.kind !== "constant";
}

/** The defaults that are worked out as the function is defined, by their parameters' names. */
export function computedDefaults({ parameters }: FunctionNode): [string, Expression][] {
  const computed: [string, Expression][] = [];
  for (const { name, default: node } of parameters)
    if (isComputed(node)) computed.push([name, node]);
  return computed;
}

/** A class, because getters on a prototype leave all `def` nodes with one shape in V8. */
export class FunctionDefinition implements FunctionStatement {
  readonly kind = "def";
  readonly start: number;
  readonly end: number;
  readonly name: string;
  readonly nameRange: Range;
  readonly decorators: Expression[];
  readonly typeParameters: string[];
  readonly isAsync: boolean;
  parameters: Parameter[];
  returns: Expression | null;
  private readonly headerYields: boolean;

  constructor(
    range: Range,
    name: Token,
    header: Header,
    private block: FunctionBody,
  ) {
    this.start = range.start;
    this.end = range.end;
    this.name = name.text;
    this.nameRange = { start: name.start, end: name.end };
    this.decorators = header.decorators;
    this.typeParameters = header.typeParameters;
    this.isAsync = header.isAsync;
    this.parameters = header.parameters;
    this.returns = header.returns;
    this.headerYields = header.yields;
  }

  get body(): Statement[] {
    return this.block.statements;
  }

  get opening(): Statement | undefined {
    return this.block.opening;
  }

  get isGenerator(): boolean {
    return this.headerYields || this.block.yields;
  }

  get holdsClass(): boolean {
    return this.block.holdsClass;
  }

  takeBodyOf(other: FunctionDefinition): void {
    this.block = other.block;
  }

  /** Its own computed defaults stay, as values may point at them. */
  takeSignatureOf({ parameters, returns }: FunctionDefinition): void {
    const kept = computedDefaults(this).map(([, node]) => node);
    this.parameters = parameters.map((one) =>
      isComputed(one.default) ? { ...one, default: kept.shift() ?? one.default } : one,
    );
    this.returns = returns;
  }

  mayMention(text: string): boolean {
    return !(this.block instanceof LazyBody) || this.block.mayMention(text);
  }
}
