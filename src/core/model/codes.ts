import type { DiagnosticCode, NoteCode } from "./diagnostics";
import { nearestOf } from "./nearest";

const NOTES: Record<NoteCode, string> = {
  "orders-differ": "A depth-first search would find another definition than C3 does.",
  "unknown-base": "A base could not be resolved.",
  "input-repaired": "The text was repaired before it was read.",
};

/** What each code stands for, in one sentence. */
export const CODE_SUMMARIES: Record<DiagnosticCode, string> = {
  syntax: "The line is not valid Python.",
  "unreadable-file": "A file could not be read, so it was not checked.",
  "circular-import": "Modules import each other, and fail whichever is imported first.",
  "undefined-base": "A base is defined further down, or nowhere.",
  "base-failed": "A base's own statement fails.",
  "inconsistent-mro": "The bases demand orders that contradict each other.",
  "duplicate-base": "A base is listed twice.",
  "metaclass-conflict": "No metaclass derives from those of all the bases.",
  "layout-conflict": "Two bases store their instances in ways that clash.",
  "final-base": "A base accepts no subclasses.",
  "invalid-base": "A base is not something that this class can inherit from.",
  "invalid-slots": "__slots__ clashes with a class variable or with a base.",
  "dataclass-field-order": "A field without a default follows one with a default.",
  "class-creation-fails": "The class statement raises.",
  "mixin-skipped": "A mixin's method never runs, as an earlier class does not call super().",
  "init-not-called": "A parent's set-up never runs, so its attributes are missing.",
  "called-twice": "One call reaches a definition twice.",
  "super-of-runtime-class": "super() is given the instance's class, and recurses in a subclass.",
  "super-finds-nothing": "No later class has the name that super() is asked for.",
  "super-miswritten": "A call of super() is miswritten.",
  "super-unusable": "super() cannot work where it stands.",
  "arguments-mismatch": "A call does not fit the definition that it reaches.",
  "overrides-nothing": "A definition is meant to override one that no ancestor has.",
  "read-only-property": "A property without a setter is assigned to.",
  "no-slot": "An attribute is set that __slots__ has no room for.",
  "hash-dropped": "Defining __eq__ drops the inherited __hash__.",
  "private-not-overridden": "A private name is mangled, and so overrides nothing.",
  "method-hidden": "An attribute hides a method.",
  "field-ignored": "A field is dropped by its framework.",
  "attribute-collision": "Unrelated classes use one attribute of the same instance.",
  "shared-mutable": "A mutable class attribute is changed through an instance.",
  "operator-not-delegated": "An operator does not go through __getattr__.",
  "abstract-instantiated": "A class with abstract methods is instantiated.",
  "abstract-not-enforced": "Nothing enforces an abstract method.",
  "unreachable-except": "An earlier except clause takes all that this one would.",
  ...NOTES,
};

export function isCode(word: string): word is DiagnosticCode {
  return Object.hasOwn(CODE_SUMMARIES, word);
}

export function isNoteCode(code: DiagnosticCode): boolean {
  return Object.hasOwn(NOTES, code);
}

/** The codes in lists with commas. `refuse` makes the error for an unknown one. */
export function codesIn(
  lists: readonly string[],
  refuse: (problem: string) => Error,
): DiagnosticCode[] {
  return lists.flatMap((list) => {
    const words = list.split(/[\s,]+/).filter(Boolean);
    if (words.length === 0) throw refuse(`"${list}" names no code.`);
    return words.map((word) => {
      if (isCode(word)) return word;
      const nearest = nearestOf(word.toLowerCase(), Object.keys(CODE_SUMMARIES));
      throw refuse(`There is no code ${word}. Did you mean ${nearest}?`);
    });
  });
}
