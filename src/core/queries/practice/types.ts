import type { ClassId } from "../../model/classes";

export const QUESTION_KINDS = ["order", "owner", "chain", "accepts", "instance"] as const;

export type QuestionKind = (typeof QUESTION_KINDS)[number];

/** What is asked, of which program. It holds no answer: that comes from the program's analysis. */
export interface Question {
  kind: QuestionKind;
  /** Read as the file `main.py`. */
  code: string;
  /** For "instance", the class of the object. */
  classId: ClassId;
  /** For "owner" and "chain": the attribute. For "instance": the variable that holds the object. */
  name?: string;
  /** A teacher's own line of text. */
  note?: string;
}

export interface Choice {
  id: string;
  label: string;
  /** The card that stands for it, if one does. */
  classId?: ClassId;
}

/** A question as it is put. Nothing in it, not even the order of its choices, gives the answer away. */
export interface Posed {
  prompt: string;
  /** Whether one choice is made, some in any order, or several in turn. */
  form: "one" | "some" | "sequence";
  choices: Choice[];
  /** For a sequence in which a choice may come again, as a method that runs twice does. */
  mayRepeat?: true;
}

/** Where the app's own views show why. */
export type Reveal =
  | { view: "orders" }
  | { view: "merge"; step: number }
  | { view: "trace"; attribute: string }
  | { view: "objects" };

export interface Marking {
  isRight: boolean;
  /** The ids of the right choices. */
  answer: string[];
  /** The right answer, as one plain sentence. */
  sentence: string;
  /** For a wrong answer: what it seems to rest on, or where it first goes wrong. */
  diagnosis?: string;
  reveal: Reveal;
}
