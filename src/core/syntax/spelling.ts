import type { Argument, Expression, FunctionNode, SourceUnit } from "./tree";

const DEEPEST = 40;

/** Writes code out whole, and the same whatever its layout, comments and quotes. */
export class Speller {
  /** The names that the code reads, in order. */
  readonly names: string[] = [];
  private depth = 0;

  constructor(private readonly source: SourceUnit) {}

  expression(node: Expression): string {
    if (this.depth >= DEEPEST) return this.textOf(node);
    this.depth++;
    const text = this.spell(node);
    this.depth--;
    return text;
  }

  signature(node: FunctionNode): string {
    const after = (mark: string, part: Expression | null): string =>
      part ? mark + this.expression(part) : "";
    const parameters = node.parameters.map(
      (one) => `${one.kind} ${one.name}${after(": ", one.annotation)}${after("=", one.default)}`,
    );
    return `(${parameters.join(", ")})${after(" -> ", node.kind === "def" ? node.returns : null)}`;
  }

  private textOf({ start, end }: Expression): string {
    return this.source.parsed.text.slice(start, end);
  }

  private list(items: readonly Expression[]): string {
    return items.map((item) => this.expression(item)).join(", ");
  }

  private spell(node: Expression): string {
    switch (node.kind) {
      case "name":
        this.names.push(node.name);
        return node.name;
      case "attribute":
        this.names.push(node.name);
        return `${this.expression(node.object)}.${node.name}`;
      case "constant":
        return spellConstant(node.value);
      case "opaque":
        return spellUnmodelled(this.textOf(node));
      case "call": {
        const callee = this.expression(node.callee);
        const keyword = ({ name }: Argument): string => name ?? "";
        const sorted = node.args.toSorted(
          (a, b) => Number(keyword(a) > keyword(b)) - Number(keyword(a) < keyword(b)),
        );
        const args = sorted.map(
          ({ name, unpack, value }) =>
            `${unpack}${name ? `${name}=` : ""}${this.expression(value)}`,
        );
        return `${callee}(${args.join(", ")})`;
      }
      case "tuple":
        return `(${this.list(node.items)},)`;
      case "list":
        return `[${this.list(node.items)}]`;
      default:
        return JSON.stringify(node, (key, part: unknown) => {
          if (key === "start" || key === "end") return undefined;
          return part !== node && isExpression(part) ? this.expression(part) : part;
        }).replace(/\\*"/g, "'");
    }
  }
}

function isExpression(part: unknown): part is Expression {
  return typeof part === "object" && part !== null && "kind" in part && "start" in part;
}

export function spellConstant(value: string | number | boolean | null): string {
  if (typeof value === "boolean") return value ? "True" : "False";
  return value === null ? "None" : JSON.stringify(value);
}

/** A float, bytes or the like, of which only the text is kept. */
export function spellUnmodelled(text: string): string {
  if (!/^-?[\d_]*(\.[\d_]*|(\.[\d_]*)?e[-+]?\d+)$/i.test(text)) return text.replaceAll("'", '"');
  const number = String(Number(text.replaceAll("_", "")));
  return /^-?\d+$/.test(number) ? `${number}.0` : number;
}
