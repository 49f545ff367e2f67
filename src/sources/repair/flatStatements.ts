import { isBlank, isBlankOrComment, type Line } from "./lines";
import { scan } from "./scan";
import { firstWord, NAME } from "./shapes";

/** A statement of code that has lost its indentation, with the clues to where it belongs. */
export interface FlatStatement {
  line: Line;
  /** All its lines, with the strings masked. */
  code: string;
  /** Its first word. A decorator has that of its definition, and also its name. */
  keyword: string;
  name: string;
  afterBlank: boolean;
  isMethod: boolean;
  /** The next definition is a method, so the class has not ended. */
  beforeMethod: boolean;
  /** It, or a statement between it and the next definition, can only be in a function. */
  needsFunction: boolean;
  /** An `else` or the like is still to come for the block around it. */
  beforeClause: boolean;
}

export const CLAUSE = /^(?:elif|else|except|finally)$/;
const DEFINITION = new RegExp(String.raw`^(?:async +)?(class|def) +(${NAME})`, "u");
const METHOD = /^[^(]*(?:\( *(?:self|cls|mcs|mcls|metacls|klass|this)\b|def __\w+__ *\()/;
const METHOD_DECORATOR = /^@(?:[\w.]*(?:method|property)\b|\w+\.(?:setter|getter|deleter))/;
const IN_FUNCTION = /\b(?:self|cls|return|yield|await|nonlocal)\b|\bsuper\(\)/;

export function flatStatements(lines: readonly Line[]): FlatStatement[] {
  const statements: FlatStatement[] = [];
  let afterBlank = false;
  for (const { line, code, continues } of scan(lines)) {
    const last = statements.at(-1);
    if (continues && last) last.code += code.trim();
    else if (!isBlankOrComment(line)) statements.push(describe(line, code.trim(), afterBlank));
    afterBlank = isBlank(line) || (afterBlank && isBlankOrComment(line));
  }
  markMethods(statements);
  lookAhead(statements);
  return statements;
}

function describe(line: Line, code: string, afterBlank: boolean): FlatStatement {
  const [, keyword = firstWord(code.replace(/^async +/, "")), name = ""] =
    DEFINITION.exec(code) ?? [];
  const clues = { isMethod: false, beforeMethod: false, needsFunction: false, beforeClause: false };
  return { line, code, keyword, name, afterBlank, ...clues };
}

function markMethods(statements: readonly FlatStatement[]): void {
  let decorators: FlatStatement[] = [];
  for (const statement of statements) {
    if (statement.code.startsWith("@")) {
      decorators.push(statement);
      continue;
    }
    const { keyword, name, code } = statement;
    const isDecorated = decorators.some((decorator) => METHOD_DECORATOR.test(decorator.code));
    const isMethod = keyword === "def" && (isDecorated || METHOD.test(code));
    for (const one of [...decorators, statement]) Object.assign(one, { keyword, name, isMethod });
    decorators = [];
  }
}

function lookAhead(statements: readonly FlatStatement[]): void {
  let beforeMethod = false;
  let needsFunction = false;
  let beforeClause = false;
  for (const statement of statements.toReversed()) {
    const { keyword, name, code, isMethod } = statement;
    if (!name) needsFunction ||= IN_FUNCTION.test(code);
    Object.assign(statement, { beforeMethod, needsFunction, beforeClause });
    if (name) needsFunction = false;
    if (isMethod || keyword === "class") beforeMethod = isMethod;
    if (CLAUSE.test(keyword)) beforeClause = true;
    else if (name || keyword === "if" || keyword === "try") beforeClause = false;
  }
}
