import { CLAUSE, type FlatStatement } from "./flatStatements";
import { NAME } from "./shapes";

/** CPython allows no more, and it bounds the work for each statement. */
const DEEPEST = 99;
const INNER_CLASS = /^(?:Meta|Config|Media|Admin|Inner\w*|Nested\w*)$/;
const INNER_FUNCTION = /^_?(?:wrap|inner|decorat|helper|closure)/;
const ENDS_BLOCK = /^(?:(?:return|raise|pass|break|continue)\b|\.\.\.$)/;
const BINDING = new RegExp(String.raw`^${NAME}(?:, *${NAME})* *[:=]`, "u");
const CLASS_BINDING = /^(?:__\w+__ *=|\w+ *= *(?:property|staticmethod|classmethod)\()/;
const NAMES = new RegExp(NAME, "gu");
const OPENERS: Record<string, RegExp> = {
  elif: /^(?:if|elif)$/,
  else: /^(?:if|elif|except|for|while)$/,
  except: /^(?:try|except)$/,
  finally: /^(?:try|except|else)$/,
  case: /^case$/,
};

/** Guesses how deep each statement lies, from the habits of Python's writers. */
export class Nesting {
  /** The headers of the blocks that are open. */
  private readonly blocks: FlatStatement[] = [];
  private readonly classNames = new Set<string>();
  private previous: FlatStatement | undefined;

  /** Takes the statements in order. */
  place(statement: FlatStatement): number {
    const depth = Math.min(this.depthOf(statement), DEEPEST);
    this.blocks.length = depth;
    if (statement.code.endsWith(":")) this.blocks.push(statement);
    if (statement.keyword === "class") this.classNames.add(statement.name);
    this.previous = statement;
    return depth;
  }

  private depthOf(statement: FlatStatement): number {
    const { blocks, previous } = this;
    const { keyword, name, code, line } = statement;
    if (!previous || line.isTopLevel) return 0;
    if (previous.code.startsWith("@")) return blocks.length;
    if (blocks.at(-1) === previous) {
      // Two headers in a row are more likely a class that lacks its body.
      const isSibling = keyword === "class" && previous.keyword === "class";
      return isSibling && !INNER_CLASS.test(name) ? blocks.length - 1 : blocks.length;
    }
    if (name)
      return keyword === "class" ? this.classDepth(statement) : this.functionDepth(statement);
    if (CLAUSE.test(keyword) || (keyword === "case" && code.endsWith(":"))) {
      const opener = blocks.findLastIndex((block) => OPENERS[keyword]?.test(block.keyword));
      return Math.max(opener, 0);
    }
    return /^if __name__\b/.test(code) ? 0 : this.statementDepth(statement, previous);
  }

  /** The depth of the body of the innermost class that holds methods, or else 0. */
  private inClass(): number {
    const holdsMethods = ({ keyword, name }: FlatStatement, depth: number): boolean =>
      keyword === "class" && (depth === 0 || !/^(?:Meta|Config|Media|Admin)$/.test(name));
    return this.blocks.findLastIndex(holdsMethods) + 1;
  }

  private inFunction(): number {
    return this.blocks.findLastIndex(({ keyword }) => keyword === "def") + 1;
  }

  private classDepth({ name, code }: FlatStatement): number {
    // With bases of its own, `class Meta` is more likely a metaclass.
    const isInner = INNER_CLASS.test(name) && /^class \w+(?:\((?:object|\w+\.\w+)?\))?:/.test(code);
    return isInner ? this.inClass() : 0;
  }

  private functionDepth({ name, isMethod, beforeMethod }: FlatStatement): number {
    const hasEnded = ENDS_BLOCK.test(this.previous?.code ?? "");
    if (INNER_FUNCTION.test(name) && !hasEnded && !isMethod) return this.inFunction();
    return isMethod || beforeMethod ? this.inClass() : 0;
  }

  private statementDepth(statement: FlatStatement, previous: FlatStatement): number {
    const { code, keyword, afterBlank, beforeMethod, needsFunction, beforeClause } = statement;
    const { blocks } = this;
    const hasEnded = ENDS_BLOCK.test(previous.code);
    const body = this.inFunction();
    const names: string[] = code.match(NAMES) ?? [];
    const usesClass = names.some((name) => this.classNames.has(name));
    const isScript = usesClass || keyword === "import" || keyword === "from";

    if (blocks.at(-1)?.keyword === "class") {
      if (body > 0 && needsFunction) return body;
      const usesItself = names.includes(blocks.at(-1)?.name ?? "") && !/^\w+ *:/.test(code);
      const isMember = BINDING.test(code) || /^(?:["']|pass$|\.\.\.$)/.test(code);
      if (beforeMethod) return blocks.length;
      const isOver = hasEnded || usesItself || !isMember || (afterBlank && usesClass);
      return isOver ? 0 : blocks.length;
    }
    if (previous.name && !needsFunction) return this.afterFunction(statement);
    if (body > 0 && !needsFunction && !beforeClause) {
      const isOver = (hasEnded && blocks.length === body) || CLASS_BINDING.test(code);
      if (isOver || (!beforeMethod && (afterBlank || isScript))) {
        return this.afterFunction(statement);
      }
    }
    if (beforeClause && !hasEnded) return blocks.length;
    if (blocks.length > body) {
      // A `try` cannot end without its next clause.
      if (blocks.at(-1)?.keyword === "try") return blocks.length;
      if (keyword === "return" || afterBlank) return body;
      return hasEnded || keyword === "if" ? blocks.length - 1 : blocks.length;
    }
    const isInInnerFunction = blocks.at(-2)?.keyword === "def";
    return hasEnded && isInInnerFunction ? body - 1 : blocks.length;
  }

  private afterFunction({ code, beforeMethod }: FlatStatement): number {
    return beforeMethod || CLASS_BINDING.test(code) ? this.inClass() : 0;
  }
}
