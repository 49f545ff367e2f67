import type { Place } from "../../model/source";
import { graft, type Reliance } from "../../syntax/graft";
import { definitionDocstring, placeOf } from "../../syntax/sourceText";
import type {
  FunctionNode,
  FunctionStatement,
  Parameter,
  ParsedFile,
  Range,
  SourceUnit,
  Statement,
} from "../../syntax/tree";
import type { PyFunction } from "../heap/values";

// The evaluator reads a function's signature and body, the text around it and its own positions only
// through this file. So what it made can outlast an edit that changes none of those readings.

type Question<Subject> = (text: string, subject: Subject) => boolean | string;

interface Reading {
  question: Question<never>;
  answer: boolean | string;
}

const entered = new WeakSet<FunctionStatement>();
const signaturesRead = new WeakSet<FunctionNode>();
/** For a node or a whole file, by what tells the questions apart. */
const readings = new WeakMap<Range | SourceUnit, Map<unknown, Reading>>();
const places = new WeakMap<Range, Place>();

export function bodyToRun(node: FunctionStatement): Statement[] {
  entered.add(node);
  return node.body;
}

/** Also allows the reading of what it returns. */
export function parametersOf(node: FunctionNode): readonly Parameter[] {
  signaturesRead.add(node);
  return node.parameters;
}

/** Answers a question about a node, or about the file if that is the subject. */
export function consult<Subject extends Range | SourceUnit>(
  { parsed: { text } }: SourceUnit,
  subject: Subject,
  question: Question<Subject>,
  key: unknown = question,
): boolean | string {
  const known = readings.get(subject) ?? new Map<unknown, Reading>();
  readings.set(subject, known);
  const answer =
    known.get(key)?.answer ??
    question("start" in subject ? text.slice(subject.start, subject.end) : text, subject);
  if (!known.has(key)) known.set(key, { question, answer });
  return answer;
}

export function textMatches(
  source: SourceUnit,
  subject: Range | SourceUnit,
  pattern: RegExp | string,
): boolean {
  const matches = (text: string): boolean =>
    typeof pattern === "string" ? text.includes(pattern) : pattern.test(text);
  return consult(source, subject, matches, pattern) === true;
}

export function mentions({ scope, node }: PyFunction, pattern: RegExp | string): boolean {
  return textMatches(scope.source, node, pattern);
}

export function wholeTextOf({ scope, node }: PyFunction): string {
  return String(consult(scope.source, node, String));
}

/** It moves with its node, so a result must hold a copy. */
export function movingPlace(source: SourceUnit, node: Range): Place {
  const place = places.get(node) ?? placeOf(source, node);
  places.set(node, place);
  return place;
}

function readsTheSame(old: Range | SourceUnit, fresh: Range | SourceUnit, text: string): boolean {
  return [...(readings.get(old)?.values() ?? [])].every(
    ({ question, answer }) => question(text, fresh as never) === answer,
  );
}

/** What shows of a definition whose body has not run. */
function traitsOf(node: Range | Statement): string {
  if (!("kind" in node) || (node.kind !== "def" && node.kind !== "class")) return "";
  const traits = node.kind === "def" ? [node.holdsClass, node.isGenerator] : [];
  return [...traits, definitionDocstring(node) === undefined].join();
}

const CLOSED = { isOpen: () => false, accepts: () => false };

/** Makes a source stand for its file's new text. False if the evaluator could tell the two apart. */
export function amend(
  source: SourceUnit,
  now: ParsedFile,
  { isOpen, accepts }: Pick<Reliance, "isOpen" | "accepts"> = CLOSED,
): boolean {
  if (!readsTheSame(source, source, now.text)) return false;
  const moved = graft(source.parsed, now, {
    isOpen,
    accepts,
    holdsBodyOf: (node) => entered.has(node),
    holdsSignatureOf: (node) => signaturesRead.has(node),
    allows: (old, fresh, text) =>
      traitsOf(old) === traitsOf(fresh) && readsTheSame(old, fresh, text),
  });
  if (!moved) return false;
  source.parsed = now;
  for (const node of moved) {
    const place = places.get(node);
    if (place) Object.assign(place, placeOf(source, node));
  }
  return true;
}
