import type { Affixes } from "../../model/classes";
import type { Fallback, Forward, NameTest } from "../../model/fallback";
import { mangle } from "../../model/names";
import type {
  Expression,
  ExpressionOf,
  FunctionNode,
  Statement,
  StatementOf,
} from "../../syntax/tree";
import { assignedTargets, dottedName, visitScope } from "../../syntax/walk";
import { raisedType } from "./outcomes";
import { piecesOf, textIn } from "./texts";

/** What a local stands for: the asked name with affixes, `self` or a part of it, or a read of one. */
type Meaning = { text: Affixes } | { part: string | null } | { read: Forward };
type Locals = ReadonlyMap<string, Meaning | null>;
/** What the rest of the body does. */
type Rest = (locals: Locals) => Fallback;

const OTHER: Fallback = { kind: "other" };
const UNKNOWN: NameTest = { kind: "unknown" };
const MOST_STATEMENTS = 200;
const CATCHES_MISSING = new Set(["AttributeError", "Exception", "BaseException"]);

function textsIn(node: Expression | undefined): string[] | null {
  const texts = (node && "items" in node ? node.items : [node]).map(textIn);
  return texts.every((text) => text !== null) ? texts : null;
}

class FallbackReader {
  private budget = MOST_STATEMENTS;

  constructor(private readonly className: string) {}

  block([node, ...later]: readonly Statement[], locals: Locals, after: Rest): Fallback {
    if (!node) return after(locals);
    if (--this.budget < 0) return OTHER;
    const rest: Rest = (now) => this.block(later, now, after);
    switch (node.kind) {
      case "raise": {
        const type = raisedType(node);
        return type ? { kind: "raise", type } : OTHER;
      }
      case "return":
        return node.value ? this.returned(node.value, locals) : OTHER;
      case "if":
        return node.branches.reduceRight<Fallback>(
          (ifFalse, { test, body }) => ({
            kind: "if",
            test: this.test(test, locals),
            ifTrue: this.block(body, locals, rest),
            ifFalse,
          }),
          this.block(node.otherwise, locals, rest),
        );
      case "for":
        return this.loop(node, locals, rest);
      case "try":
        return this.attempt(node, locals, rest);
      case "assign":
      case "augment":
        return this.assign(node, locals, rest);
      case "pass":
      case "expression":
        return rest(locals);
      default:
        return OTHER;
    }
  }

  private assign(node: StatementOf<"assign" | "augment">, locals: Locals, rest: Rest): Fallback {
    const isPlain = node.kind === "assign" && node.targets.every(({ kind }) => kind === "name");
    const meaning = isPlain && node.value ? this.meaning(node.value, locals) : null;
    const changed = new Map(locals);
    for (const target of assignedTargets(node))
      if (target.kind === "name") changed.set(target.name, meaning);
    return rest(changed);
  }

  /** A loop over parts that are written out. */
  private loop(
    { target, iterable, body, otherwise }: StatementOf<"for">,
    locals: Locals,
    rest: Rest,
  ): Fallback {
    if (target.kind !== "name" || (iterable.kind !== "tuple" && iterable.kind !== "list"))
      return OTHER;
    let jumps = false;
    visitScope(body, ({ kind }) => (jumps ||= kind === "break"));
    if (jumps) return OTHER;
    const turn =
      (index: number): Rest =>
      (now) => {
        const item = iterable.items[index];
        if (!item) return this.block(otherwise, now, rest);
        return this.block(
          body,
          new Map(now).set(target.name, this.meaning(item, locals)),
          turn(index + 1),
        );
      };
    return turn(0)(locals);
  }

  /** `try: return getattr(part, name)`, with a handler for the name that is missing. */
  private attempt(
    { body, handlers, cleanup }: StatementOf<"try">,
    locals: Locals,
    rest: Rest,
  ): Fallback {
    const [[only], [handler]] = [body, handlers];
    const tried =
      only?.kind === "return" && only.value?.kind === "call" && this.returned(only.value, locals);
    if (!tried || tried.kind !== "forward" || !handler || cleanup.length > 0) return OTHER;
    const types = handler.types?.kind === "tuple" ? handler.types.items : [handler.types];
    if (!types.some((type) => !type || CATCHES_MISSING.has(dottedName(type) ?? ""))) return OTHER;
    const goesOn = handler.body.length === 1 && handler.body[0]?.kind === "continue";
    const ifFalse = this.block(goesOn ? [] : handler.body, locals, rest);
    return { kind: "if", test: { kind: "has", forward: tried.forward }, ifTrue: tried, ifFalse };
  }

  returned(node: Expression, locals: Locals): Fallback {
    if (node.kind === "conditional") {
      const [ifTrue, ifFalse] = [
        this.returned(node.ifTrue, locals),
        this.returned(node.ifFalse, locals),
      ];
      return { kind: "if", test: this.test(node.test, locals), ifTrue, ifFalse };
    }
    const meaning = this.meaning(node, locals);
    if (meaning && "read" in meaning) return { kind: "forward", forward: meaning.read };
    const forward =
      node.kind === "call" && dottedName(node.callee) === "getattr" && this.forward(node, locals);
    if (!forward) return OTHER;
    return {
      kind: "if",
      test: { kind: "has", forward },
      ifTrue: { kind: "forward", forward },
      ifFalse: OTHER,
    };
  }

  private forward({ args: [from, asked] }: ExpressionOf<"call">, locals: Locals): Forward | null {
    const [holder, name] = [from, asked].map((one) => one && this.meaning(one.value, locals));
    return holder && "part" in holder && name && "text" in name
      ? { ...holder, ...name.text }
      : null;
  }

  private meaning(node: Expression, locals: Locals): Meaning | null {
    if (node.kind === "name") return locals.get(node.name) ?? null;
    const part = this.partIn(node, locals);
    if (part !== null) return { part };
    if (node.kind === "call") {
      const isRead = dottedName(node.callee) === "getattr" && node.args.length === 2;
      const read = isRead && this.forward(node, locals);
      return read ? { read } : null;
    }
    const pieces = piecesOf(node);
    const at = pieces.findIndex((piece) => textIn(piece) === null);
    const [middle, after] = [pieces[at], pieces.slice(at + 1).map(textIn)];
    const inner = typeof middle === "object" && middle.kind === "name" && locals.get(middle.name);
    if (!inner || !("text" in inner) || after.includes(null)) return null;
    const prefix = pieces.slice(0, at).map(textIn).join("") + inner.text.prefix;
    return { text: { prefix, suffix: inner.text.suffix + after.join("") } };
  }

  /** `self.inner`, `self.__dict__["inner"]` or `object.__getattribute__(self, "inner")`. */
  private partIn(node: Expression, locals: Locals): string | null {
    if (node.kind === "attribute") {
      const holder = node.object.kind === "name" && locals.get(node.object.name);
      return holder && "part" in holder && holder.part === null
        ? mangle(this.className, node.name)
        : null;
    }
    if (node.kind === "subscript")
      return this.partIn(node.object, locals) === "__dict__" ? textIn(node.index) : null;
    const isRaw =
      node.kind === "call" &&
      node.callee.kind === "attribute" &&
      node.callee.name === "__getattribute__";
    return isRaw ? textIn(node.args.at(-1)?.value) : null;
  }

  private test(node: Expression, locals: Locals): NameTest {
    const isAsked = (operand: Expression | undefined): boolean => {
      const meaning = operand && this.meaning(operand, locals);
      return Boolean(meaning && "text" in meaning && !meaning.text.prefix && !meaning.text.suffix);
    };
    if (node.kind === "unary" && node.operator === "not")
      return { kind: "not", test: this.test(node.operand, locals) };
    if (node.kind === "boolean") {
      const tests = node.operands.map((operand) => this.test(operand, locals));
      return { kind: node.operators[0] === "and" ? "and" : "or", tests };
    }
    if (node.kind === "compare") {
      const [[operator = "", more], [left, right]] = [node.operators, node.operands];
      const texts = !more && isAsked(left) && textsIn(right);
      const operators = textIn(right) === null ? ["in", "not in"] : ["==", "!="];
      if (!texts || !operators.includes(operator)) return UNKNOWN;
      const test: NameTest = { kind: "is", texts };
      return operator === operators[0] ? test : { kind: "not", test };
    }
    if (node.kind !== "call") return UNKNOWN;
    const { callee, args } = node;
    const forward = dottedName(callee) === "hasattr" && this.forward(node, locals);
    if (forward) return { kind: "has", forward };
    if (callee.kind !== "attribute" || !isAsked(callee.object) || args.length !== 1) return UNKNOWN;
    const [kind, texts] = [callee.name, textsIn(args[0]?.value)];
    return texts && (kind === "startswith" || kind === "endswith") ? { kind, texts } : UNKNOWN;
  }
}

/** Reads a `__getattr__`. Whatever it cannot read gives "other". */
export function fallbackOf(node: FunctionNode, className: string): Fallback {
  const [self, asked] = node.parameters;
  if (!self || !asked?.kind.startsWith("positional")) return OTHER;
  const locals = new Map<string, Meaning>([
    [self.name, { part: null }],
    [asked.name, { text: { prefix: "", suffix: "" } }],
  ]);
  const reader = new FallbackReader(className);
  return node.kind === "def"
    ? reader.block(node.body, locals, () => OTHER)
    : reader.returned(node.body, locals);
}
